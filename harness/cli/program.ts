import {readFileSync} from 'node:fs';
import path from 'node:path';
import {Command, CommanderError} from 'commander';
import {firstLineOf, InputError} from '../case/errors.js';
import {PACKAGE_ROOT} from '../case/package-root.js';
import {addAudit} from './commands/audit.js';
import {addBisect} from './commands/bisect.js';
import {addCheck} from './commands/check.js';
import {addCorpus} from './commands/corpus.js';
import {addFuzz} from './commands/fuzz.js';
import {addInit} from './commands/init.js';
import {addReplay} from './commands/replay.js';
import {addReport} from './commands/report.js';
import {addResolve} from './commands/resolve.js';
import {addSample} from './commands/sample.js';
import {addShrink} from './commands/shrink.js';
import {EXIT} from './exit.js';
import {log} from './output.js';

/** Each adds one command, and loads what it needs only when it runs. */
const COMMANDS = [
  addFuzz,
  addCheck,
  addReplay,
  addShrink,
  addCorpus,
  addBisect,
  addAudit,
  addReport,
  addSample,
  addResolve,
  addInit,
];

const EPILOGUE = `
Exit status:
  0  nothing new
  1  a new finding, or a case that does not do what it says
  2  bad usage or bad input
  3  a fault of the harness, or a run that judged too little

Start with \`lockstep fuzz\`. \`lockstep COMMAND --help\` lists a command's options.`;

export function createProgram(): Command {
  const {version} = JSON.parse(readFileSync(path.join(PACKAGE_ROOT, 'package.json'), 'utf8')) as {version: string};
  const program = new Command('lockstep')
    .description('A differential fuzzer for React: compiled against uncompiled code, streamed against buffered pages.')
    .version(version)
    .addHelpText('after', EPILOGUE)
    .exitOverride()
    .configureOutput({
      outputError: text =>
        log(
          `lockstep: ${text
            .trim()
            .replace(/^error: /, '')
            .replaceAll('\n', ' ')}`,
        ),
    });
  for (const add of COMMANDS) add(program);
  return program;
}

/** Runs a command line and gives its exit status. */
export async function runProgram(words: readonly string[]): Promise<number> {
  try {
    await createProgram().parseAsync(words, {from: 'user'});
    return Number(process.exitCode ?? EXIT.nothingNew);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.nothingNew : EXIT.badInput;
    if (error instanceof InputError) {
      log(`lockstep: ${error.message}`);
      return EXIT.badInput;
    }
    if (process.env.LOCKSTEP_DEBUG) console.error(error);
    else log(`lockstep: the harness failed: ${firstLineOf(error)} (set LOCKSTEP_DEBUG=1 to see where)`);
    return EXIT.harnessFault;
  }
}
