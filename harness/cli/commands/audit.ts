import type {Command} from 'commander';
import {percent} from '../../../reports/words.js';
import {InputError} from '../../case/errors.js';
import type {AuditOptions} from '../../commands/audit/index.js';
import type {AuditReport} from '../../commands/audit/types.js';
import {EXIT, raiseExit} from '../exit.js';
import {numeric, optionsOf, withCheckFlags} from '../flags.js';
import {interruptibly} from '../interrupt.js';
import {log, print, printJson, styleOf} from '../output.js';

export function addAudit(program: Command): void {
  const command = program
    .command('audit')
    .description('check that your own components behave the same once compiled')
    .argument('[paths...]', 'source files, folders or globs; every component that they export is checked')
    .option('--changed <ref>', 'only what a change since this git revision can affect')
    .option('--min-coverage <percent>', 'exit with 3 when less of the audited code ran', percentage)
    .option('--seed <n>', 'the same seed gives the same props and events (default: random, and printed)', numeric)
    .option('--runs <n>', 'sequences of props and events per component (default: 8)', numeric)
    .option('--out <dir>', 'where cases and reports go (default: a new folder under .lockstep/)');
  withCheckFlags(command).action((paths: string[]) => run(command, paths));
}

async function run(command: Command, paths: string[]): Promise<void> {
  // The `runs` of a config file is for campaigns, and far too many here.
  const {runs, changed, minCoverage} = command.opts<{runs?: number; changed?: string; minCoverage?: number}>();
  if (paths.length === 0 && changed === undefined) command.error("error: missing required argument 'paths'");
  const options: AuditOptions = {...(await optionsOf(command)), runs, changed};
  const [{audit, discover}, {auditText, failsAudit, progressLine}, {Progress}] = await Promise.all([
    import('../../commands/audit/index.js'),
    import('../../../reports/audit.js'),
    import('../progress.js'),
  ]);
  // Before our own handling of Ctrl-C, which could not run while the type checker does.
  const discovery = await discover(paths.length > 0 ? paths : ['.'], options);
  const progress = new Progress();
  const report = await interruptibly(signal =>
    audit(discovery, {
      ...options,
      signal,
      startedAt: 0,
      onProgress(state) {
        const isNews = state.done === 0 || state.latest?.verdict === 'differs';
        progress[isNews ? 'note' : 'update'](progressLine(state));
      },
    }),
  ).finally(() => progress.end());

  if (command.opts().json) printJson(report);
  else print(auditText(report, styleOf()));
  if (report.components.some(failsAudit)) raiseExit(EXIT.found);
  const fault = faultOf(report, minCoverage);
  if (fault === undefined) return;
  log(`lockstep: ${fault}`);
  raiseExit(EXIT.harnessFault);
}

function faultOf({components, coverage, changedSince}: AuditReport, minCoverage = 0): string | undefined {
  const failed = components.find(({harnessError}) => harnessError !== undefined);
  if (failed) return `the harness failed on ${failed.name}: ${failed.harnessError}`;
  const inBrowser = components.filter(({server}) => !server);
  // A change need not touch a component.
  if (changedSince !== undefined && inBrowser.length === 0) return undefined;
  if (inBrowser.every(({verdict}) => verdict === 'unrenderable')) return 'no component could be judged';
  if (coverage.ran * 100 >= minCoverage * coverage.total) return undefined;
  return `${percent(coverage.ran, coverage.total)} of the audited code ran, and --min-coverage asks for ${minCoverage}%`;
}

function percentage(text: string): number {
  const value = Number(/^(\d+(?:\.\d+)?)%?$/.exec(text)?.[1]);
  if (value <= 100) return value;
  throw new InputError(`--min-coverage: expected a number from 0 to 100, not ${JSON.stringify(text)}`);
}
