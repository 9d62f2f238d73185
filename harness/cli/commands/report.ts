import type {Command} from 'commander';
import {runAnnotations} from '../../../reports/annotations.js';
import {runSummary} from '../../../reports/run-summary.js';
import {EXIT, exitOfRun, raiseExit} from '../exit.js';
import {faultOfRun} from '../../runs/fault.js';
import {optionsOf, withConfigFlag, withReportFlags} from '../flags.js';
import {annotate, log, print, printJson, styleOf} from '../output.js';

export function addReport(program: Command): void {
  const command = program
    .command('report')
    .description('merge the folders of runs or shards into one report')
    .argument('<dirs...>', 'the folders of runs, or folders that hold them')
    .option('--out <dir>', 'where the merged findings and reports go (default: a new folder under .lockstep/)')
    .option('--json', 'print one JSON document on standard output');
  withConfigFlag(withReportFlags(command)).action((directories: string[]) => run(command, directories));
}

async function run(command: Command, directories: string[]): Promise<void> {
  const options = await optionsOf(command);
  const {mergeRuns} = await import('../../commands/merge/index.js');
  const {report, gaps} = mergeRuns(directories, options);
  if (command.opts().json) printJson(report);
  else print(runSummary(report, {...styleOf(), verbose: command.opts().verbose}));
  annotate(runAnnotations(report));
  for (const problem of [...gaps, faultOfRun(report)]) if (problem) log(`lockstep: ${problem}`);
  raiseExit(Math.max(exitOfRun(report), gaps.length > 0 ? EXIT.badInput : EXIT.nothingNew));
}
