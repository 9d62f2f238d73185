import type {TargetName} from '../case/types.js';
import {compilerLabel} from '../subjects/resolve.js';
import {TARGETS} from '../targets/index.js';
import type {Findings} from './findings.js';
import type {PoolChecker} from '../triage/pool-checker.js';
import type {Finished, CaseQueue} from './case-queue.js';
import type {CampaignPlan} from './plan.js';
import {versionsOf} from '../options/settings.js';
import {countCase, countReason, sumOfCounts} from '../runs/statistics.js';
import type {RunReport} from '../runs/types.js';

const ENOUGH_TO_MEMOIZE_ONE = 10;

/** A campaign's counts, and the report that they make at any moment. */
export class CampaignProgress {
  private readonly effort = {checks: 0, seconds: 0, shrinkChecks: 0, shrinkSeconds: 0};
  private readonly baseline: RunReport['baseline'];
  private readonly unrepeatable = new Set<string>();

  constructor(
    private readonly plan: CampaignPlan,
    private readonly checker: PoolChecker,
    private readonly queues: readonly CaseQueue[],
    private readonly startedAt: number,
  ) {
    const [target] = plan.targets as [TargetName];
    const control = checker.controlFor(target);
    if (!control?.isBaseline) return;
    const {react, compiler} = control.subjects;
    const subject = TARGETS[target].subject === 'react' ? react.version : compilerLabel(compiler);
    this.baseline = {subject, shared: 0, fixed: 0, compared: 0};
  }

  get seconds(): number {
    return Math.round(performance.now() - this.startedAt) / 1000;
  }

  spend(seconds: number): void {
    this.effort.checks++;
    this.effort.seconds += seconds;
  }

  spendOnShrinking(seconds: number): void {
    this.effort.shrinkChecks++;
    this.effort.shrinkSeconds += seconds;
  }

  count(queue: CaseQueue, {numbered, examined}: Finished): void {
    countCase(queue.statistics, numbered, examined.result);
    if (!this.baseline) return;
    this.baseline.shared += Number(examined.shared);
    this.baseline.compared += Number(examined.fixed !== undefined);
    this.baseline.fixed += Number(examined.fixed === true);
  }

  /** A difference that a new process does not show is our fault, not the subject's. */
  countUnrepeatable(target: TargetName, token: string): void {
    const statistics = this.queues.find(queue => queue.target === target)?.statistics;
    if (!statistics || this.unrepeatable.has(token)) return;
    this.unrepeatable.add(token);
    statistics.counts.differs--;
    statistics.counts.error++;
    countReason(statistics.problems, `error: ${token} differed, but not again in a new process`);
  }

  /** An adapter that ignores `compile`, or the wrong plugin, would pass every case. */
  private idleCompiler(): string[] {
    const all = this.queues.map(({statistics}) => statistics);
    const isIdle =
      all.some(({compiled}) => compiled >= ENOUGH_TO_MEMOIZE_ONE) && all.every(({memoized}) => memoized === 0);
    if (!isIdle || this.checker.settings.compilerOff) return [];
    return [`${compilerLabel(this.checker.subjects.compiler)} memoized nothing, so this run says little about it.`];
  }

  report(findings: Findings, state: RunReport['state'], out: string): RunReport {
    const {seed, shard, warnings} = this.plan;
    return {
      format: 1,
      seed,
      seconds: this.seconds,
      startedAt: new Date(performance.timeOrigin + this.startedAt).toISOString(),
      subjects: versionsOf(this.checker.subjects),
      counts: sumOfCounts(this.queues.map(({statistics}) => statistics.counts)),
      findings: findings.list,
      targets: Object.fromEntries(this.queues.map(({target, statistics}) => [target, statistics])),
      shard,
      state,
      effort: this.effort,
      baseline: this.baseline,
      warnings: [...warnings, ...this.idleCompiler()],
      out,
    };
  }
}
