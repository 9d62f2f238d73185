import {InputError} from '../case/errors.js';
import {findChrome} from '../execution/find-chrome.js';
import {Triage} from '../triage/triage.js';
import {Findings} from './findings.js';
import {withHistory} from '../runs/history.js';
import {FindingCollector} from './finding-collector.js';
import {Night} from './night/night.js';
import {requireOlderToRun} from './night/older-subjects.js';
import {readPast, type Past} from './night/past.js';
import {optionWarnings, settingsFrom} from '../options/settings.js';
import {removeUnusedSubjects} from '../runs/kept-subjects.js';
import {TARGET_NAMES} from '../targets/index.js';
import {checkerOn, type PoolChecker} from '../triage/pool-checker.js';
import {CaseQueue} from './case-queue.js';
import {CampaignProgress} from './progress.js';
import type {FuzzOptions} from '../options/schema.js';
import {keepRunnableTargets, planOf, type CampaignPlan} from './plan.js';
import {Pool} from '../execution/processes/pool.js';
import {RunFolder} from '../runs/run-folder.js';
import {readRunFolder} from '../runs/saved-run.js';
import {caseSource} from './search/index.js';
import {Scheduler} from './scheduler.js';
import type {Finding, RunReport} from '../runs/types.js';

/** Shrinking that is under way when time is up may go on until this share of it. */
const OVERTIME = 1.07;
const SAVE_EVERY_MILLISECONDS = 5000;
const PROGRESS_EVERY_MILLISECONDS = 250;
/** Lets a shrink that was told to stop hand over its best case before its child process is killed. */
const HANDOVER_MILLISECONDS = 100;

export interface CampaignHooks {
  /** Ends the run at once, with a whole report. */
  signal?: AbortSignal;
  /** When the run began, on the clock of `performance.now()`. */
  startedAt?: number;
  onStart?(plan: CampaignPlan, report: RunReport): void;
  onProgress?(report: RunReport): void;
  onFinding?(finding: Finding): void;
}

/** Generates, checks, groups, shrinks and saves. */
export async function runCampaign(options: FuzzOptions, hooks: CampaignHooks = {}): Promise<RunReport> {
  const startedAt = hooks.startedAt ?? performance.now();
  const pool = new Pool(options.jobs);
  try {
    pool.warmUp();
    const plan = await planOf(options);
    const previous = options.previous === undefined ? undefined : readRunFolder(options.previous);
    const settings = await settingsFrom(options);
    await keepRunnableTargets(plan, settings.subjects);
    const past = options.since === undefined ? undefined : await readPast(options.since, {...plan, ...settings});
    plan.warnings.push(...(past?.warnings ?? []), ...(await optionWarnings(settings)));
    // What earlier nights found is replayed whatever tonight's targets are.
    const targets = past ? TARGET_NAMES : plan.targets;
    const checker = await checkerOn(pool, settings, {...plan, targets, baseline: options.baseline, older: past?.older});
    await Promise.all(plan.targets.map(target => requireOlderToRun(checker, target, options.since ?? '')));
    return await runPlan({options, plan, previous, past, pool, untimed: checker, startedAt}, hooks);
  } finally {
    await pool.close();
  }
}

interface Prepared {
  options: FuzzOptions;
  plan: CampaignPlan;
  previous?: RunReport;
  past?: Past;
  pool: Pool;
  untimed: PoolChecker;
  startedAt: number;
}

async function runPlan(prepared: Prepared, hooks: CampaignHooks): Promise<RunReport> {
  const {options, plan, previous, past, pool, untimed, startedAt} = prepared;
  const chrome = await chromeToConfirmWith(options);
  const queues = await Promise.all(
    plan.targets.map(
      async target => new CaseQueue(target, await caseSource(target, plan, options, untimed), plan.runs, plan.shard),
    ),
  );

  const progress = new CampaignProgress(plan, untimed, queues, startedAt);
  const checker = untimed.timed(seconds => progress.spend(seconds));
  const folder = new RunFolder(options.out);
  const findings = new Findings(folder);
  let night: Night | undefined;
  const report = (state: RunReport['state'] = 'running'): RunReport => {
    const soFar = progress.report(findings, state, folder.directory);
    return night?.addTo(soFar) ?? soFar;
  };

  const stopping = new AbortController();
  const {signal} = stopping;
  const stop = (): void => {
    stopping.abort();
    setTimeout(() => void pool.close(), HANDOVER_MILLISECONDS).unref();
  };
  const triage = new Triage(checker, signal);
  const shrink = options.shrink ?? true;
  const saving = {checker, folder, signal, chrome, hasSince: past !== undefined};
  const collector = new FindingCollector({
    checker: checker.timed(seconds => progress.spendOnShrinking(seconds)),
    saving,
    triage,
    findings,
    shrink,
    maxFindings: options.maxFindings ?? Infinity,
    signal,
    onFinding(finding) {
      folder.saveProgress(report());
      hooks.onFinding?.(finding);
    },
    onUnrepeatable: ({original, token}) => progress.countUnrepeatable(original.target, token),
    onFull: stop,
  });
  const scheduler = new Scheduler({
    plan,
    jobs: pool.jobs,
    checker,
    triage,
    queues,
    progress,
    collector,
    signal,
    stop,
  });

  const timers = [
    setInterval(() => hooks.onProgress?.(report()), PROGRESS_EVERY_MILLISECONDS),
    setInterval(() => scheduler.guard(() => folder.saveProgress(report())), SAVE_EVERY_MILLISECONDS),
    ...(plan.seconds === Infinity ? [] : [setTimeout(stop, (plan.seconds * OVERTIME - progress.seconds) * 1000)]),
  ];
  hooks.signal?.addEventListener('abort', stop);
  if (hooks.signal?.aborted) stop();
  try {
    night = past && new Night({...saving, past, targets: plan.targets, triage, findings, shrink});
    folder.saveProgress(report());
    hooks.onStart?.(plan, report());
    await night?.replayRegressions();
    if (night) scheduler.guard(night.replayBacklog.bind(night));
    await scheduler.run();
    const finished = withHistory(report(hooks.signal?.aborted ? 'interrupted' : 'finished'), previous);
    folder.saveReports(finished);
    if (finished.since) removeUnusedSubjects(finished.since, folder.directory);
    return finished;
  } finally {
    timers.forEach(clearTimeout);
    hooks.signal?.removeEventListener('abort', stop);
    folder.close();
  }
}

/** Gives the Chromium that new findings are tried in, if one is at hand. It is looked for when the first one comes. */
async function chromeToConfirmWith({
  browser,
  confirm,
  chrome,
}: FuzzOptions): Promise<() => Promise<string | undefined>> {
  if (browser || confirm === false) return async () => undefined;
  // One that the user named must exist.
  let found: Promise<string | undefined> | undefined = chrome === undefined ? undefined : findChrome(chrome);
  await found;
  return () =>
    (found ??= findChrome().catch(error => {
      if (error instanceof InputError) return undefined;
      throw error;
    }));
}
