import {override, reportUncaught} from './globals.js';
import {hostOfPage} from './host.js';

/** Tasks in one `flush` or `drain`, past which the page is taken never to become quiet. */
const MAX_TASKS = 2000;
/** How far `drain` follows timers that set timers. Animations and polling go on for ever. */
const DEFAULT_DEPTH = 8;
/** Time passes in a drain that stays busy: React retries some boundaries in turn until its throttle has run out. */
const BUSY = {tasks: 100, milliseconds: 500};
const FRAME_MILLISECONDS = 16;

interface Timer {
  due: number;
  wait: number;
  /** How many timers of this drain led to it. */
  depth: number;
  run(): void;
  period?: number;
}

/** Time in the page. Nothing that it schedules runs until we say so, and waiting costs nothing. */
export class Clock {
  now = 0;
  private readonly host = hostOfPage();
  private readonly timers = new Map<number, Timer>();
  private readonly tasks: (() => void)[] = [];
  private lastId = 0;
  private depth = 0;
  private periodEnd = Infinity;

  /** Runs microtasks and message tasks, which is all that React's scheduler needs. False if they never end. */
  flush(): Promise<boolean> {
    return this.drain(0);
  }

  /** Also runs timers and frames in the order of their times, however far ahead. An interval fires once. */
  async drain(depth = DEFAULT_DEPTH): Promise<boolean> {
    this.depth = 0;
    for (const timer of this.timers.values()) timer.depth = 0;
    for (let count = 0; count < MAX_TASKS; count++) {
      await this.microtasks();
      if (depth > 0 && count % BUSY.tasks === BUSY.tasks - 1 && this.isBusy(count)) this.now += BUSY.milliseconds;
      const task = this.tasks.shift() ?? this.takeTimer(depth);
      if (!task) return true;
      try {
        task();
      } catch (error) {
        reportUncaught(error);
      }
    }
    return false;
  }

  /** Resolves once the microtask queue is empty. */
  microtasks(): Promise<void> {
    return new Promise(resolve => this.host.nextTask(resolve));
  }

  /** Forgets every timer and task, and goes back to time zero. */
  reset(): void {
    this.timers.clear();
    this.tasks.length = this.now = this.lastId = this.depth = 0;
  }

  /** Jumps to `start`, from where every waiting timer starts anew. Timers that are due after the period run at its end. */
  enterPeriod(start: number, length: number): void {
    this.now = start;
    this.periodEnd = start + length;
    for (const timer of this.timers.values()) timer.due = start + timer.wait;
  }

  post(task: () => void): void {
    this.tasks.push(task);
  }

  schedule(run: () => void, delay: unknown, repeats = false): number {
    const wait = Math.max(0, Number(delay) || 0);
    this.timers.set(++this.lastId, {
      due: this.now + wait,
      wait,
      depth: this.depth,
      run,
      period: repeats ? wait : undefined,
    });
    return this.lastId;
  }

  cancel(id: number): void {
    this.timers.delete(id);
  }

  /** Within periods, `Date` tells this clock's time, which must not depend on how many renders a side needs. */
  private isBusy(tasks: number): boolean {
    return this.periodEnd === Infinity || tasks > MAX_TASKS / 2;
  }

  private takeTimer(depth: number): (() => void) | undefined {
    let first: [number, Timer] | undefined;
    for (const entry of this.timers) {
      if (entry[1].depth < depth && (!first || entry[1].due < first[1].due)) first = entry;
    }
    if (!first) return undefined;
    const [id, timer] = first;
    this.now = Math.max(this.now, Math.min(timer.due, this.periodEnd));
    this.depth = timer.depth + 1;
    if (timer.period === undefined) this.timers.delete(id);
    else Object.assign(timer, {due: this.now + timer.period, depth: Infinity});
    return timer.run;
  }
}

/** Puts this page's timers, frames, message channels and `performance.now` under a new clock. Call it before React loads. */
export function installClock(): Clock {
  const clock = new Clock();
  const cancel = (id: number): void => clock.cancel(id);
  const timer =
    (repeats: boolean) =>
    (callback: unknown, delay?: unknown, ...args: unknown[]): number =>
      clock.schedule(() => typeof callback === 'function' && callback(...args), delay, repeats);
  override(globalThis, {
    setTimeout: timer(false),
    setInterval: timer(true),
    requestAnimationFrame: (callback: FrameRequestCallback) =>
      clock.schedule(() => callback(clock.now), FRAME_MILLISECONDS),
    requestIdleCallback: (callback: IdleRequestCallback) =>
      clock.schedule(() => callback({didTimeout: false, timeRemaining: () => FRAME_MILLISECONDS}), 1),
    clearTimeout: cancel,
    clearInterval: cancel,
    cancelAnimationFrame: cancel,
    cancelIdleCallback: cancel,
    MessageChannel: messageChannelOn(clock),
  });
  override(performance, {now: () => clock.now});
  return clock;
}

function messageChannelOn(clock: Clock): unknown {
  class Port extends EventTarget {
    other: Port = this;
    onmessage: ((event: {data: unknown}) => void) | null = null;
    postMessage(data: unknown): void {
      const {other} = this;
      clock.post(() =>
        other.onmessage ? other.onmessage({data}) : other.dispatchEvent(new MessageEvent('message', {data})),
      );
    }
    start(): void {}
    close(): void {}
  }
  return class MessageChannel {
    port1 = new Port();
    port2 = new Port();
    constructor() {
      this.port1.other = this.port2;
      this.port2.other = this.port1;
    }
  };
}
