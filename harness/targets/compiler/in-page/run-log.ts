import type {EffectLog} from '../trace.js';
import {classOf, formatValue} from './format-value.js';

/** Past this many in one list, lines are folded into a checksum, so a flood is compared but not kept. */
const MAX_LINES = 1000;

/** Whose code runs now. Renders, effects and handlers are compared by different rules. */
export type Context = 'react' | 'handler' | {effect: number; call: number};

/** What a run logged and threw, sorted by where it happened. */
export class RunLog {
  readonly effectLogs: EffectLog[] = [];
  readonly lateLogs = new Set<string>();
  readonly lateErrors = new Set<string>();
  firstError: string | undefined;
  private context: Context | undefined;
  private logs: string[] = [];
  private errors = new Set<string>();
  private overflow = 0;

  constructor(private readonly isRendering: () => boolean) {}

  within<T>(context: Context, work: () => T): T {
    const outer = this.context;
    this.context = context;
    try {
      return work();
    } finally {
      this.context = outer;
    }
  }

  log(values: unknown[], siteOf: () => string): void {
    const context = this.context ?? (isDispatching() ? 'handler' : undefined);
    if (context === 'react' || this.isRendering()) return;
    const text = values.map(value => formatValue(value)).join(' ');
    if (context === 'handler') {
      if (this.logs.length < MAX_LINES) this.logs.push(text);
      else this.overflow = checksum(this.overflow, text);
    } else if (context === undefined) {
      if (this.lateLogs.size < MAX_LINES) this.lateLogs.add(text);
    } else {
      this.logEffect({site: siteOf(), ...context, text});
    }
  }

  /** An error that nothing caught. Only a handler's is sure to recur as often on both sides. */
  uncaught(error: unknown, isLate: boolean): void {
    this.noteError(error);
    (isLate ? this.lateErrors : this.errors).add(classOf(error));
  }

  noteError(error: unknown): void {
    this.firstError ??= error instanceof Error ? `${classOf(error)}: ${error.message}` : formatValue(error);
  }

  /** What handlers did since the last call. */
  takeStep(): {logs: string[]; errors: string[]} {
    const {logs, errors, overflow} = this;
    // How far a handler gets before the stack overflows depends on the size of its frames.
    if (logs.length >= MAX_LINES && !errors.has('RangeError')) logs.push(`and more, with checksum ${overflow}`);
    this.logs = [];
    this.errors = new Set();
    this.overflow = 0;
    return {logs, errors: [...errors].sort()};
  }

  private logEffect(entry: EffectLog): void {
    const floods = this.effectLogs.at(-MAX_LINES)?.call === entry.call;
    const last = this.effectLogs.at(-1);
    if (floods && last) last.text = `and more, with checksum ${checksum(0, last.text + entry.text)}`;
    else this.effectLogs.push(entry);
  }
}

/** Chromium also shows an event while microtasks run after one of our own message tasks. */
function isDispatching(): boolean {
  return window.event !== undefined && window.event.type !== 'message';
}

function checksum(start: number, text: string): number {
  let sum = start;
  for (let index = 0; index < text.length; index++) sum = (Math.imul(sum, 31) + text.charCodeAt(index)) >>> 0;
  return sum;
}
