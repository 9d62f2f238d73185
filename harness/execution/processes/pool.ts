import {availableParallelism} from 'node:os';
import pLimit, {type LimitFunction} from 'p-limit';
import {InputError, SubjectError} from '../../case/errors.js';
import type {CheckResult} from '../../case/types.js';
import {equipped} from '../../targets/index.js';
import type {CheckRequest} from '../../targets/types.js';
import {Child} from './child.js';
import {verdictOn, wasSpinning} from './death.js';

/**
 * Subjects and jsdom leak memory, so we replace a child that has grown past this size. Starting one is slow, so each
 * first runs at least `RECYCLE_AFTER_CHECKS` checks.
 */
const RECYCLE_BYTES = 480 * 1024 ** 2;
const RECYCLE_AFTER_CHECKS = 100;
/** A child that checks an app holds all its compiled modules, which a new one would have to compile again. */
const RECYCLE_BYTES_IN_APP = 1200 * 1024 ** 2;
/** A short run on a large machine may never need the others. */
const MAX_STARTED_EARLY = 4;

/** What a check rejects with once the pool is closed. */
export class PoolClosed extends Error {}

/** The result of some checks, or nothing when the pool closed under them. */
export async function unlessClosed<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof PoolClosed) return undefined;
    throw error;
  }
}

export interface PoolOptions {
  /** Run it in a child that has run nothing else. */
  fresh?: boolean;
  /** Told how long the check held a child. */
  onTime?: (seconds: number) => void;
}

/** Child processes that check cases. One that dies or hangs gives a verdict and is replaced. */
export class Pool {
  private readonly limit: LimitFunction;
  private readonly children = new Set<Child>();
  private readonly idle: Child[] = [];
  /** So that memory has a bound. */
  private readonly oneChromium = pLimit(1);
  private closed = false;

  /** `started` is a child that has had a head start. It takes the first check. */
  constructor(
    readonly jobs: number = availableParallelism(),
    started?: Child,
  ) {
    this.limit = pLimit(jobs);
    if (started) this.idle.push(this.adopt(started));
  }

  /** Starts a few children now, so that they load jsdom while this process gets ready. */
  warmUp(): void {
    while (this.children.size < Math.min(this.jobs, MAX_STARTED_EARLY))
      this.idle.push(this.adopt(new Child({preloads: true})));
  }

  /** Rejects with `InputError` for bad input. */
  check(request: CheckRequest, {fresh, onTime}: PoolOptions = {}): Promise<CheckResult> {
    const inTurn = (): Promise<CheckResult> =>
      this.limit(async () => {
        const start = performance.now();
        // It takes the place of an idle child, so there are never more children than jobs.
        if (fresh) void takeAlive(this.idle)?.kill();
        try {
          const {testCase, settings} = request;
          const subjects = await equipped(testCase.target, settings.subjects);
          if (typeof subjects === 'string') return {verdict: 'skipped', differences: [], reason: subjects};
          return await this.run({...request, settings: {...settings, subjects}}, fresh);
        } finally {
          onTime?.((performance.now() - start) / 1000);
        }
      });
    return request.settings.closesChrome ? this.oneChromium(inTurn) : inTurn();
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.children].map(child => child.kill()));
  }

  private async run(request: CheckRequest, fresh = false): Promise<CheckResult> {
    if (this.closed) throw new PoolClosed();
    const child = (fresh ? undefined : takeAlive(this.idle)) ?? this.adopt(new Child());
    const outcome = await child.run(request);
    if (this.closed) throw new PoolClosed();
    if ('letters' in outcome) {
      // The case may not be to blame: an earlier one may have filled the memory, or another program may have killed
      // the child. We then try it once more in a new child.
      const blameless = !wasSpinning(outcome) && !fresh && (child.checks > 1 || outcome.how === 'SIGKILL');
      return blameless && request.only === undefined
        ? this.run(request, true)
        : verdictOn(outcome, request.testCase.target);
    }
    const limit = request.settings.app ? RECYCLE_BYTES_IN_APP : RECYCLE_BYTES;
    const worn = outcome.residentBytes > limit && child.checks >= RECYCLE_AFTER_CHECKS;
    if (worn) void child.kill();
    else this.idle.push(child);
    if ('inputError' in outcome) throw new (outcome.isOfSubject ? SubjectError : InputError)(outcome.inputError);
    return outcome.result;
  }

  private adopt(child: Child): Child {
    this.children.add(child);
    void child.ended.then(() => this.children.delete(child));
    return child;
  }
}

function takeAlive(idle: Child[]): Child | undefined {
  const child = idle.pop();
  return child?.alive === false ? takeAlive(idle) : child;
}
