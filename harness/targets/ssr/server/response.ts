import {messageOf} from '../../../case/errors.js';
import {MAX_BYTES} from '../limits.js';
import type {Callback, RecordedResponse, ServerError} from './types.js';

const encoder = new TextEncoder();

/** Stands where a server's request handler and socket would, and records what React does to them. */
export class Response {
  readonly recording: RecordedResponse = {
    writes: [],
    calls: {onShellReady: 0, onShellError: 0, onAllReady: 0, end: 0, destroy: 0},
    errors: [],
    uncaught: [],
    aborted: false,
    headers: [],
    preludeLength: 0,
    wroteAfterEnd: false,
    quiet: true,
  };
  /** How many bytes fill the destination. */
  private capacity = Infinity;
  private undrained = 0;
  private total = 0;
  private readonly chunks: Uint8Array[] = [];
  private readonly listeners: Record<string, (() => void)[]> = {drain: [], close: []};
  private isLeaving = false;
  private startPiping?: () => void;
  private pipesAt?: Callback | 'once';

  /** The renderer gives the function that starts its output flowing into this response. */
  connect(startPiping: () => void): void {
    this.startPiping = startPiping;
    this.pipeIfDue();
  }

  pipeAt(moment: Callback | 'once'): void {
    this.pipesAt = moment;
    this.pipeIfDue();
  }

  readonly callbacks = {
    onShellReady: (): void => this.count('onShellReady'),
    onAllReady: (): void => this.count('onAllReady'),
    onShellError: (error: unknown): void => {
      this.recording.shellError ??= describeError(error);
      this.count('onShellError');
    },
    onError: (error: unknown, info?: {componentStack?: string}): void => {
      // A server logs it. React builds it only then, by calling the components again, and must leave the render as it was.
      void info?.componentStack;
      const described = describeError(error);
      // Once the client has left, React aborts with a plain error of its own making.
      const isPlanned = this.isDisconnected && described.name === 'Error';
      this.recording.errors.push(isPlanned ? {...described, origin: 'planned'} : described);
    },
    onBrowserBailout: (): void =>
      void this.recording.errors.push({name: 'Error', message: 'browser()', origin: 'planned'}),
  };

  /** Node's renderers give an object, and those for the Web a `Headers`. */
  readonly onHeaders = (headers: Headers | {Link?: string}): void => {
    const link = 'get' in headers ? headers.get('Link') : headers.Link;
    this.recording.headers.push({link: link ?? '', written: this.total});
  };

  write(chunk: Uint8Array | string): boolean {
    if (this.isDisconnected) return false;
    if (this.recording.calls.end > 0) this.recording.wroteAfterEnd = true;
    // Kept, not copied, as a socket keeps it: a view that React reuses too soon must show.
    const bytes = typeof chunk === 'string' ? encoder.encode(chunk) : chunk;
    this.total += bytes.length;
    if (this.total <= MAX_BYTES) this.chunks.push(bytes);
    else this.recording.pageFault = `the page is larger than the limit of ${MAX_BYTES / 2 ** 20} MiB`;
    this.undrained += bytes.length;
    return !this.isFull;
  }

  end(): void {
    this.recording.endedAt ??= this.recording.writes.length;
    this.count('end');
  }

  destroy(): void {
    this.count('destroy');
  }

  on(event: string, listener: () => void): void {
    this.listeners[event]?.push(listener);
  }

  /** The client leaves after this step, or after the one that sends the shell: without that there is no page. */
  disconnect(): void {
    this.isLeaving = true;
  }

  /** False while the connection stays. */
  closeIfDue(): boolean {
    const {recording} = this;
    if (!this.isLeaving || this.isDisconnected || this.total === 0) return false;
    recording.disconnectedAt = recording.writes.length;
    recording.endedAt ??= recording.disconnectedAt;
    for (const listener of this.listeners['close'] ?? []) listener();
    return true;
  }

  private get isDisconnected(): boolean {
    return this.recording.disconnectedAt !== undefined;
  }

  get isFull(): boolean {
    return !this.isDisconnected && this.undrained >= this.capacity;
  }

  /** Node sends `drain` only to a writer that was told to wait. */
  drain(): void {
    const wasFull = this.isFull;
    this.undrained = 0;
    if (wasFull) for (const listener of this.listeners['drain'] ?? []) listener();
  }

  limitTo(capacity: number): void {
    // A writer that was told to wait is owed its `drain`, whatever the new limit.
    this.undrained = this.isFull ? Infinity : 0;
    this.capacity = capacity;
  }

  endStep(): void {
    const bytes = new Uint8Array(this.chunks.reduce((length, chunk) => length + chunk.length, 0));
    let offset = 0;
    for (const chunk of this.chunks.splice(0)) {
      bytes.set(chunk, offset);
      offset += chunk.length;
    }
    this.recording.writes.push(bytes);
  }

  private count(callback: Callback): void {
    this.recording.calls[callback]++;
    this.pipeIfDue();
  }

  private pipeIfDue(): void {
    const {startPiping, pipesAt} = this;
    const {calls} = this.recording;
    if (!startPiping || !pipesAt || calls.onShellError > 0 || (pipesAt !== 'once' && calls[pipesAt] === 0)) return;
    this.startPiping = undefined;
    startPiping();
  }
}

export function describeError(error: unknown): ServerError {
  const {name, stack, isPlanned} = Object(error) as {name?: unknown; stack?: unknown; isPlanned?: boolean};
  const topFrame = /^\s+at .*:\d+:\d+\)?$/m.exec(String(stack))?.[0] ?? '';
  const origin = isPlanned ? 'planned' : topFrame.includes('react-dom-server') ? 'react' : 'page';
  return {name: String(name ?? 'Error'), message: messageOf(error), origin};
}
