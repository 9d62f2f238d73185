import type {KnownBugs} from '../triage/known-bugs.js';
import {examine} from './examine.js';
import type {Investigation} from './investigation.js';
import type {PoolJudge} from './judge.js';
import type {Finished, Lane} from './lane.js';
import type {Ledger} from './ledger.js';
import type {Plan} from './plan.js';
import {unlessClosed} from './pool.js';

/** No more cases start while this many suspects wait, so that little is left to shrink when time is up. */
const MAX_WAITING_SUSPECTS = 6;
/** From this share of the time on, cases start only when nothing waits to be shrunk. */
const WIND_DOWN = 0.9;
/** A timed run asks the baseline about one passing case in so many: asking about all would halve its pace. */
const BASELINE_SAMPLE = 4;

export interface SchedulerOptions {
  plan: Plan;
  jobs: number;
  judge: PoolJudge;
  knownBugs: KnownBugs;
  lanes: readonly Lane[];
  ledger: Ledger;
  investigation: Investigation;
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
    const {lanes} = this.options;
    do {
      for (let lane; (lane = this.nextLane());) this.track(this.examineNext(lane));
    } while (await this.oneTaskEnds());
    for (const lane of lanes) for (const finished of lane.flush()) this.commit(lane, finished);
    while (await this.oneTaskEnds());
    if (this.failures.length > 0) throw this.failures[0];
  }

  /** Runs a side job whose failure, such as a full disk, must end the run in good order. */
  guard(job: () => void): void {
    this.track(Promise.resolve().then(job));
  }

  private nextLane(): Lane | undefined {
    const {plan, jobs, lanes, ledger, investigation, signal} = this.options;
    const {active, waiting, isFull} = investigation;
    if (signal.aborted || isFull || waiting >= MAX_WAITING_SUSPECTS + active) return undefined;
    if (ledger.seconds >= plan.seconds * (waiting > 0 ? WIND_DOWN : 1)) return undefined;
    // One case in reserve hides our own work between checks, but would make every step of a shrink wait.
    if (this.examining + active >= jobs + (active === 0 ? 1 : 0)) return undefined;
    return lanes.filter(lane => lane.hasMore).sort((a, b) => a.seconds - b.seconds)[0];
  }

  private async examineNext(lane: Lane): Promise<void> {
    const {plan, judge, knownBugs, ledger} = this.options;
    const numbered = lane.take();
    const hasBaseline = judge.controlFor(lane.target)?.isBaseline ?? false;
    const isSampled = Math.floor(numbered.index / (plan.shard?.count ?? 1)) % BASELINE_SAMPLE === 0;
    const lookForFixes = hasBaseline && (plan.runs !== Infinity || isSampled);
    const charged = judge.timed(seconds => (lane.seconds += seconds));
    this.examining++;
    const examined = await unlessClosed(examine(charged, knownBugs, numbered.testCase, lookForFixes)).finally(
      () => this.examining--,
    );
    if (!examined) return;
    for (const finished of lane.finish({numbered, examined, seconds: ledger.seconds})) this.commit(lane, finished);
  }

  private commit(lane: Lane, finished: Finished): void {
    const {ledger, investigation} = this.options;
    const {numbered, examined, seconds} = finished;
    ledger.count(lane, finished);
    const hit = {
      original: numbered.testCase,
      token: numbered.token,
      firstSeenAfter: seconds,
      firstSeenAfterCases: Object.values(lane.statistics.counts).reduce((sum, count) => sum + count),
    };
    for (const {suspect, known} of examined.suspects) this.track(investigation.submit(suspect, known, hit));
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
