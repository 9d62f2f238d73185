import type {Command} from 'commander';
import {InputError} from '../case/errors.js';
import type {Config} from '../commands/config/define.js';
import {loadConfig} from '../commands/config/index.js';
import {underFlags} from '../commands/config/under-flags.js';

/** Anything but digits stays text, for the options' schema to refuse in its own words. */
export function numeric(text: string): number | string {
  return /^\d+$/.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) : text;
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

function json(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function alias(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, file] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!name || !file) throw new InputError(`--alias: expected NAME=PATH, not ${JSON.stringify(text)}`);
  return {...earlier, [name]: file};
}

export function withConfigFlag(command: Command): Command {
  return command.option('--config <file>', 'default: lockstep.config.ts, .js or .json in the working folder');
}

/** The flags of every command that ends in a run's report. */
export function withReportFlags(command: Command): Command {
  return command
    .option('--previous <dir>', "an earlier run's folder: marks each finding as first seen or repeated")
    .option('--verbose', "also print each target's statistics and every known bug");
}

export function withSubjectFlags(command: Command): Command {
  return withConfigFlag(command)
    .option(
      '--compiler <spec>',
      'babel, oxc, swc, rspack or bun, with @VERSION, @TAG or :DIR; a folder; or an adapter module (default: your Babel plugin, else ours)',
    )
    .option('--react <spec>', 'a version, a tag such as canary, or a folder (default: yours, else ours)')
    .option('--corpus <dir>', 'your corpus, which adds to the shipped one; "none" for neither (default: ./corpus)')
    .option('--no-shipped-corpus', 'leave out the corpus that comes with react-lockstep')
    .option('--json', 'print one JSON document on standard output');
}

/** The flags of every command that runs cases. */
export function withCheckFlags(command: Command): Command {
  return withSubjectFlags(command)
    .option(
      '--baseline <spec>',
      'a compiler, or for ssr a React: a difference that it shows in the same way is not new',
    )
    .option('--mode <mode>', 'what the compiler compiles: infer (default), all or annotation')
    .option('--compiler-options <json>', 'passed to the compiler', json)
    .option('--alias <name=path>', 'resolve an import to a file; may be repeated', alias)
    .option('--wrapper <file>', 'a module whose default export wraps every case in providers')
    .option('--app <dir>', "load imports as this app's bundler does (default for audit: the nearest package)")
    .option('--bailouts', "count the compiler's internal errors on valid programs as differences")
    .option('--compiler-off', 'compile neither side, to show that the harness alone raises no alarm')
    .option('--jobs <n>', 'how many child processes (default: one per core)', numeric)
    .option('--browser', 'run in Chromium in place of jsdom')
    .option('--chrome <path>', 'the Chrome or Chromium to use');
}

export function flagNameOf(key: string): string {
  return key === 'target' ? 'the target' : `--${key.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)}`;
}

/** A config file's `out` is the campaign's folder, which only these write to or look in. */
const USE_CONFIGURED_OUT = ['fuzz', 'replay', 'add'];

/**
 * The one place where a command's flags, and the config file beneath them, become options. Flags that are no options,
 * such as --json, are left out.
 */
export async function optionsOf(command: Command, positional: {target?: string} = {}): Promise<Config> {
  const {fuzzOptionsSchema, validated} = await import('../options/schema.js');
  const given = Object.entries({...command.opts(), ...positional}).filter(
    ([key, value]) =>
      key in fuzzOptionsSchema.shape && value !== undefined && command.getOptionValueSource(key) !== 'default',
  );
  const flags = validated(fuzzOptionsSchema, Object.fromEntries(given), flagNameOf);
  const config = await loadConfig(command.opts().config);
  return underFlags(USE_CONFIGURED_OUT.includes(command.name()) ? config : {...config, out: undefined}, flags);
}
