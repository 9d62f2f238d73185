import type {Triage} from '../triage/triage.js';
import {examine} from './examine.js';
import type {FindingCollector} from './finding-collector.js';
import type {PoolChecker} from '../triage/pool-checker.js';
import type {Finished, CaseQueue} from './case-queue.js';
import type {CampaignProgress} from './progress.js';
import type {CampaignPlan} from './plan.js';
import {unlessClosed} from '../execution/processes/pool.js';

/** No more cases start while this many suspects wait, so that little is left to shrink when time is up. */
const MAX_WAITING_SUSPECTS = 6;
/** From this share of the time on, cases start only when nothing waits to be shrunk. */
const WIND_DOWN = 0.9;
/** A timed run asks the baseline about one passing case in so many: asking about all would halve its pace. */
const BASELINE_SAMPLE = 4;

export interface SchedulerOptions {
  plan: CampaignPlan;
  jobs: number;
  checker: PoolChecker;
  triage: Triage;
  queues: readonly CaseQueue[];
  progress: CampaignProgress;
  collector: FindingCollector;
  signal: AbortSignal;
  /** Ends all work at once. */
  stop(): void;
}

/** Keeps the child processes busy with new cases and with shrinking, until the cases or the time are used up. */
export class Scheduler {
  private examining = 0;
  private tasks = 0;
  private wake = (): void => {};
  private readonly failures: unknown[] = [];

  constructor(private readonly options: SchedulerOptions) {}

  async run(): Promise<void> {
    const {queues} = this.options;
    do {
      for (let queue; (queue = this.nextQueue());) this.track(this.examineNext(queue));
    } while (await this.oneTaskEnds());
    for (const queue of queues) for (const finished of queue.flush()) this.commit(queue, finished);
    while (await this.oneTaskEnds());
    if (this.failures.length > 0) throw this.failures[0];
  }

  /** Runs a side job whose failure, such as a full disk, must end the run in good order. */
  guard(job: () => void | Promise<void>): void {
    this.track(Promise.resolve().then(job));
  }

  private nextQueue(): CaseQueue | undefined {
    const {plan, jobs, queues, progress, collector, signal} = this.options;
    const {active, waiting, isFull} = collector;
    if (signal.aborted || isFull || waiting >= MAX_WAITING_SUSPECTS + active) return undefined;
    if (progress.seconds >= plan.seconds * (waiting > 0 ? WIND_DOWN : 1)) return undefined;
    // One case in reserve hides our own work between checks, but would make every step of a shrink wait.
    if (this.examining + active >= jobs + (active === 0 ? 1 : 0)) return undefined;
    return queues.filter(queue => queue.hasMore).sort((a, b) => a.seconds - b.seconds)[0];
  }

  private async examineNext(queue: CaseQueue): Promise<void> {
    this.examining++;
    const done = await unlessClosed(this.drawAndExamine(queue)).finally(() => this.examining--);
    if (!done) return;
    for (const finished of queue.finish({...done, seconds: this.options.progress.seconds}))
      this.commit(queue, finished);
  }

  private async drawAndExamine(queue: CaseQueue): Promise<Omit<Finished, 'seconds'>> {
    const {plan, checker, triage} = this.options;
    const charged = checker.timed(seconds => (queue.seconds += seconds));
    const numbered = await queue.take(charged);
    const hasBaseline = checker.controlFor(queue.target)?.isBaseline ?? false;
    const isSampled = Math.floor(numbered.index / (plan.shard?.count ?? 1)) % BASELINE_SAMPLE === 0;
    const lookForFixes = hasBaseline && (plan.runs !== Infinity || isSampled);
    return {numbered, examined: await examine(charged, triage, numbered.testCase, lookForFixes)};
  }

  private commit(queue: CaseQueue, finished: Finished): void {
    const {progress, collector} = this.options;
    const {numbered, examined, seconds} = finished;
    progress.count(queue, finished);
    const hit = {
      original: numbered.testCase,
      token: numbered.token,
      firstSeenAfter: seconds,
      firstSeenAfterCases: Object.values(queue.statistics.counts).reduce((sum, count) => sum + count),
    };
    for (const cause of examined.causes) this.track(collector.submit(cause, hit));
  }

  private track(task: Promise<void>): void {
    this.tasks++;
    task
      .catch(error => {
        this.failures.push(error);
        this.options.stop();
      })
      .finally(() => {
        this.tasks--;
        this.wake();
      });
  }

  private async oneTaskEnds(): Promise<boolean> {
    if (this.tasks === 0) return false;
    await new Promise<void>(resolve => (this.wake = resolve));
    return true;
  }
}
