import {existsSync} from 'node:fs';
import path from 'node:path';
import {InputError} from '../case/errors.js';
import {relativeSpecifier} from '../case/move.js';
import type {Recorded, TargetName} from '../case/types.js';
import {compilerLabel, resolveSubjects} from '../subjects/resolve.js';
import type {Subjects, SubjectVersions} from '../subjects/types.js';
import type {CheckSettings} from '../targets/types.js';
import {TARGETS} from '../targets/index.js';
import type {CheckOptions} from './schema.js';

export async function settingsFrom(options: CheckOptions): Promise<CheckSettings> {
  const {mode, bailouts, compilerOff} = options;
  const app =
    options.app === undefined ? undefined : await (await import('../execution/app/read-app.js')).readApp(options.app);
  const compilerOptions =
    options.compilerOptions ??
    (app && (await import('../execution/app/compiler-options.js')).readCompilerOptions(app.root));
  const aliases = options.alias && mapValues(options.alias, file => path.resolve(file));
  const wrapper = options.wrapper && path.resolve(options.wrapper);
  if (wrapper && !existsSync(wrapper)) throw new InputError(`${options.wrapper}: the wrapper does not exist`);
  const subjects = await resolveSubjects(options);
  const chrome = options.browser
    ? await (await import('../execution/find-chrome.js')).findChrome(options.chrome)
    : undefined;
  return {subjects, mode, compilerOptions, aliases, wrapper, app, bailouts, compilerOff, chrome};
}

/** For a whole run: the keys of `--compiler-options` that the compiler does not have. */
export async function optionWarnings({subjects: {compiler}, compilerOptions}: CheckSettings): Promise<string[]> {
  if (!compilerOptions) return [];
  const {loadBackend} = await import('../subjects/backends/index.js');
  const {unknownOptions} = await import('../subjects/backends/option-names.js');
  return unknownOptions(compilerOptions, await loadBackend(compiler), compiler);
}

function mapValues(record: Record<string, string>, change: (value: string) => string): Record<string, string> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

export function versionsOf({compiler, react}: Subjects): SubjectVersions {
  return {compiler: compilerLabel(compiler), react: react.version};
}

/** What a case saved in `directory` must say to run the same way again. */
export function recordOf(settings: CheckSettings, target: TargetName, directory: string): Recorded {
  const {subjects, mode, compilerOptions, aliases, wrapper, app, bailouts, chrome} = settings;
  // Relative, so that they still hold in another checkout of the project.
  const relative = (file: string): string => relativeSpecifier(directory, file);
  return {
    ...(TARGETS[target].subject === 'compiler' && {compiler: subjects.compiler.spec, mode, compilerOptions, bailouts}),
    react: subjects.react.spec,
    aliases: aliases && mapValues(aliases, relative),
    wrapper: wrapper && relative(wrapper),
    app: app && relative(app.root),
    dom: chrome ? 'chromium' : 'jsdom',
  };
}

/** The options that a case in `directory` records, where no flag gives others. They win over a config file. */
export function withRecorded(
  options: CheckOptions & {configured?: string[]},
  recorded: Recorded,
  directory: string,
): CheckOptions {
  const absolute = (file: string): string => path.resolve(directory, file);
  const aliases = recorded.aliases && mapValues(recorded.aliases, absolute);
  const own: CheckOptions = {
    compiler: recorded.compiler,
    react: recorded.react,
    mode: recorded.mode,
    compilerOptions: recorded.compilerOptions,
    wrapper: recorded.wrapper && absolute(recorded.wrapper),
    app: recorded.app && absolute(recorded.app),
    bailouts: recorded.bailouts,
    browser: recorded.dom === 'chromium' || undefined,
  };
  const hasFlag = (key: string): boolean =>
    Reflect.get(options, key) !== undefined && !options.configured?.includes(key);
  return {
    ...options,
    ...Object.fromEntries(Object.entries(own).filter(([key, value]) => value !== undefined && !hasFlag(key))),
    alias: aliases ? {...aliases, ...options.alias} : options.alias,
  };
}

/** The flags that spell out a run's settings. */
export function flagsOf(settings: CheckSettings, target: TargetName): string[] {
  const {compiler, react, mode, compilerOptions, aliases, wrapper, bailouts} = recordOf(
    settings,
    target,
    process.cwd(),
  );
  return [
    compiler ? ['--compiler', portable(compiler)] : [],
    react ? ['--react', portable(react)] : [],
    mode ? ['--mode', mode] : [],
    compilerOptions ? ['--compiler-options', JSON.stringify(compilerOptions)] : [],
    Object.entries(aliases ?? {}).flatMap(([name, file]) => ['--alias', `${name}=${file}`]),
    wrapper ? ['--wrapper', wrapper] : [],
    bailouts ? ['--bailouts'] : [],
    settings.chrome ? ['--browser'] : [],
  ].flat();
}

/** A build inside the project is named from there, so that a command printed in CI works in another checkout. */
function portable(spec: string): string {
  const [, name = '', folder = ''] = /^(\w{2,}:)?(.*)$/s.exec(spec) ?? [];
  return folder.startsWith(process.cwd() + path.sep) ? name + relativeSpecifier(process.cwd(), folder) : spec;
}
