import type {Command} from 'commander';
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
    .argument('<paths...>', 'source files, folders or globs; every component that they export is checked')
    .option('--seed <n>', 'the same seed gives the same props and events (default: random, and printed)', numeric)
    .option('--runs <n>', 'sequences of props and events per component (default: 8)', numeric)
    .option('--out <dir>', 'where cases and reports go (default: a new folder under .lockstep/)');
  withCheckFlags(command).action((paths: string[]) => run(command, paths));
}

async function run(command: Command, paths: string[]): Promise<void> {
  // The `runs` of a config file is for campaigns, and far too many here.
  const runs = command.opts().runs as number | undefined;
  const options: AuditOptions = {...(await optionsOf(command)), runs};
  const [{audit, discover}, {auditText, failsAudit, progressLine}, {Progress}] = await Promise.all([
    import('../../commands/audit/index.js'),
    import('../../../reports/audit.js'),
    import('../progress.js'),
  ]);
  // Before our own handling of Ctrl-C, which could not run while the type checker does.
  const discovery = await discover(paths);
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
  const fault = faultOf(report);
  if (fault === undefined) return;
  log(`lockstep: ${fault}`);
  raiseExit(EXIT.harnessFault);
}

function faultOf({components}: AuditReport): string | undefined {
  const failed = components.find(({harnessError}) => harnessError !== undefined);
  if (failed) return `the harness failed on ${failed.name}: ${failed.harnessError}`;
  return components.every(({verdict}) => verdict === 'unrenderable') ? 'no component could be judged' : undefined;
}
