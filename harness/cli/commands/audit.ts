import type {Command} from 'commander';
import {plainText} from '../../../reports/text.js';
import {InputError} from '../../case/errors.js';
import type {AuditOptions} from '../../commands/audit/index.js';
import type {AuditReport} from '../../commands/audit/types.js';
import {EXIT, raiseExit} from '../exit.js';
import {flagNameOf, numeric, optionsOf, withCheckFlags} from '../flags.js';
import {interruptibly} from '../interrupt.js';
import {annotate, log, print, printJson, styleOf} from '../output.js';
import type {Progress} from '../progress.js';

interface Flags {
  tests?: boolean;
  testCommand?: string;
  changed?: string;
  minCoverage?: number;
  runs?: number;
  json?: boolean;
}

/** A test suite brings its own React, providers, aliases and DOM. */
const NOT_FOR_TESTS = ['react', 'wrapper', 'alias', 'browser', 'baseline', 'bailouts'];

export function addAudit(program: Command): void {
  const command = program
    .command('audit')
    .description('check that your own components behave the same once compiled')
    .argument('[paths...]', 'source files, folders or globs; every component that they export is checked')
    .option('--tests', 'run your own Vitest or Jest suite with and without the compiler; paths choose among the tests')
    .option('--test-command <command>', 'with --tests: such as "vitest --project unit" (default: from package.json)')
    .option('--changed <ref>', 'only what a change since this git revision can affect')
    .option('--min-coverage <percent>', 'exit with 3 when less of the audited code ran', percentage)
    .option('--seed <n>', 'the same seed gives the same props and events (default: random, and printed)', numeric)
    .option('--runs <n>', 'sequences of props and events per component (default: 8)', numeric)
    .option('--out <dir>', 'where cases and reports go (default: a new folder under .lockstep/)');
  withCheckFlags(command).action((paths: string[]) => run(command, paths));
}

async function run(command: Command, paths: string[]): Promise<void> {
  // The `runs` of a config file is for campaigns, and far too many here.
  const {tests, testCommand, changed, minCoverage, runs, json} = command.opts<Flags>();
  const misfit = NOT_FOR_TESTS.find(key => tests && command.opts()[key] !== undefined);
  if (misfit)
    throw new InputError(`${flagNameOf(misfit)}: it does not go with --tests, which runs your suite as it is set up`);
  if (testCommand !== undefined && !tests) throw new InputError('--test-command: it needs --tests');
  if (paths.length === 0 && changed === undefined && !tests) command.error("error: missing required argument 'paths'");
  const config = await optionsOf(command);
  const own = {minCoverage: minCoverage ?? config.minCoverage, testCommand: testCommand ?? config.testCommand};
  const options = {...config, ...own, runs, changed, startedAt: 0};
  const progress = new (await import('../progress.js')).Progress();
  const report = await (tests ? runTests : runComponents)(paths, options, progress).finally(() => progress.end());

  const [{auditText}, {auditAnnotations}, {causesOf}] = await Promise.all([
    import('../../../reports/audit/terminal.js'),
    import('../../../reports/audit/annotations.js'),
    import('../../../reports/audit/causes.js'),
  ]);
  if (json) printJson(report);
  else print(auditText(report, styleOf()));
  annotate(auditAnnotations(report, process.env.GITHUB_WORKSPACE));
  if (causesOf(report).length > 0) raiseExit(EXIT.found);
  if (report.fault === undefined) return;
  log(`lockstep: ${report.fault}`);
  raiseExit(EXIT.harnessFault);
}

async function runComponents(paths: string[], options: AuditOptions, progress: Progress): Promise<AuditReport> {
  const [{audit, discover}, {progressLine}] = await Promise.all([
    import('../../commands/audit/index.js'),
    import('../../../reports/audit/words.js'),
  ]);
  // Before our own handling of Ctrl-C, which could not run while the type checker does.
  const selection = await discover(paths.length > 0 ? paths : ['.'], options);
  return interruptibly(signal =>
    audit(selection, {
      ...options,
      signal,
      onProgress(state) {
        const isNews = state.latest ? state.latest.verdict === 'differs' : !state.doing;
        progress[isNews ? 'note' : 'update'](progressLine(state));
      },
    }),
  );
}

async function runTests(paths: string[], options: AuditOptions, progress: Progress): Promise<AuditReport> {
  const {auditTests, NoTestRan} = await import('../../commands/audit/tests/index.js');
  const onProgress = (line: string, isNews: boolean): void => progress[isNews ? 'note' : 'update'](line);
  try {
    return await interruptibly(signal => auditTests(paths, {...options, signal, onProgress}));
  } catch (error) {
    if (error instanceof NoTestRan) for (const line of plainText(error.output).split('\n')) progress.note(`  ${line}`);
    throw error;
  }
}

function percentage(text: string): number {
  const value = Number(/^(\d+(?:\.\d+)?)%?$/.exec(text)?.[1]);
  if (value <= 100) return value;
  throw new InputError(`--min-coverage: expected a number from 0 to 100, not ${JSON.stringify(text)}`);
}
