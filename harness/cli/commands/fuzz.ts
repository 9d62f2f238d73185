import type {Command} from 'commander';
import {runAnnotations} from '../../../reports/annotations.js';
import {runSummary} from '../../../reports/run-summary.js';
import {shortPath} from '../../../reports/text.js';
import {comparisonPhrase} from '../../../reports/night-words.js';
import {
  duration,
  kindName,
  newFindings,
  nightPhrase,
  number,
  plural,
  subjectsPhrase,
  totalOf,
} from '../../../reports/words.js';
import type {CampaignPlan} from '../../campaign/plan.js';
import type {RunReport} from '../../runs/types.js';
import {TARGET_CHOICES} from '../../targets/index.js';
import {exitOfRun, raiseExit} from '../exit.js';
import {faultOfRun} from '../../runs/fault.js';
import {numeric, optionsOf, repeated, withCheckFlags, withReportFlags} from '../flags.js';
import {interruptibly} from '../interrupt.js';
import {annotate, log, print, printJson, styleOf} from '../output.js';

export function addFuzz(program: Command): void {
  const command = program
    .command('fuzz')
    .description('generate cases, check them, and shrink and save what differs')
    .argument('[target]', `${TARGET_CHOICES} (default: all of them)`)
    .option('--seed <n>', 'the same seed gives the same cases (default: random, and printed)', numeric)
    .option('--runs <n>', 'cases per target, over all shards', numeric)
    .option('--time <time>', 'such as 90s, 10m or 6h, shared between targets (default: 60s without --runs)')
    .option('--shard <i/n>', 'run part i of n, counted from 1; needs --seed')
    .option('--out <dir>', 'where findings and reports go (default: a new folder under .lockstep/)')
    .option('--since <spec>', "last night's run folder, or an older subject: only what that gets right exits 1")
    .option('--max-findings <n>', 'stop after this many new findings; with an older subject, regressions', numeric)
    .option('--no-shrink', 'save failures as they were generated')
    .option('--no-confirm', 'do not try new findings in Chromium')
    .option('--focus', 'with --baseline or --since: spend the run on programs that the two compilers print differently')
    .option('--seeds <path>', 'also mutate and splice these cases; may be repeated', repeated)
    .option('--vary-options', "draw the compiler's own flags for each case");
  withCheckFlags(withReportFlags(command)).action((target: string | undefined) => fuzz(command, target));
}

async function fuzz(command: Command, target: string | undefined): Promise<void> {
  const options = await optionsOf(command, {target});
  const [{runCampaign}, {Progress}] = await Promise.all([
    import('../../campaign/campaign.js'),
    import('../progress.js'),
  ]);
  const progress = new Progress();
  let plan: CampaignPlan | undefined;
  const report = await interruptibly(signal =>
    runCampaign(options, {
      signal,
      // The time that the user gave counts from the start of the process.
      startedAt: 0,
      onStart(started, {subjects, seed, since = []}) {
        plan = started;
        progress.note(`Fuzzing ${plan.targets.join(', ')} on ${subjectsPhrase(subjects, plan.targets)}, seed ${seed}`);
        for (const comparison of since) progress.note(comparisonPhrase(comparison));
      },
      onProgress: soFar => plan && progress.update(progressLine(soFar, plan)),
      onFinding(finding) {
        const {status, id, difference, file} = finding;
        if (status === 'new') progress.note(`${kindName(finding)} ${id}: ${difference.message} (${shortPath(file)})`);
      },
    }),
  ).finally(() => progress.end());

  if (command.opts().json) printJson(report);
  else print(runSummary(report, {...styleOf(), verbose: command.opts().verbose}));
  // A shard's findings are annotated once, when the shards are merged.
  if (!report.shard) annotate(runAnnotations(report));
  const fault = faultOfRun(report);
  if (fault) log(`lockstep: ${fault}`);
  raiseExit(exitOfRun(report));
}

function progressLine(report: RunReport, plan: CampaignPlan): string {
  const cases = totalOf(report.counts);
  const rate = cases / report.seconds;
  const planned = (plan.runs * plan.targets.length) / (plan.shard?.count ?? 1);
  const left = Math.max(0, Math.min(plan.seconds - report.seconds, (planned - cases) / rate));
  const fresh = newFindings(report).length;
  return [
    plural(cases, 'case'),
    `${rate < 10 ? rate.toFixed(1) : number(Math.round(rate))} per second`,
    `findings: ${report.since ? nightPhrase(report) : `${fresh} new`}, ${report.findings.length - fresh} known`,
    Number.isFinite(left) ? `${duration(Math.round(left))} left` : 'starting',
  ].join(' | ');
}
