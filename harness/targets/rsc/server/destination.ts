import {MAX_BYTES} from '../../ssr/limits.js';
import {textOfBytes} from '../values/bytes.js';
import type {FlightRecording} from '../wire/types.js';

const encoder = new TextEncoder();

/** Stands where a socket would, and records each write of the Flight server as it was made. */
export class Destination {
  /** How many bytes fill it. */
  capacity = Infinity;
  total = 0;
  private undrained = 0;
  private isWaitedFor = false;
  private readonly chunks: (Uint8Array | string)[] = [];
  private readonly drainListeners: (() => void)[] = [];

  constructor(private readonly recording: FlightRecording) {}

  write(chunk: Uint8Array | string): boolean {
    if (this.recording.endedAt !== undefined) this.recording.faults.push('bytes are written after the end');
    this.total += chunk.length;
    // Kept, not copied, as a socket keeps it: a view that React reuses too soon must show.
    if (this.total <= MAX_BYTES) this.chunks.push(chunk);
    this.undrained += chunk.length;
    this.isWaitedFor ||= this.undrained >= this.capacity;
    return !this.isWaitedFor;
  }

  end(): void {
    this.recording.endedAt ??= this.recording.writes.length;
  }

  destroy(): void {
    this.recording.faults.push('the Flight stream is destroyed');
  }

  on(event: string, listener: () => void): void {
    if (event === 'drain') this.drainListeners.push(listener);
  }

  /** False when no writer was told to wait, for then Node sends no `drain`. */
  drain(): boolean {
    const {isWaitedFor} = this;
    this.undrained = 0;
    this.isWaitedFor = false;
    if (isWaitedFor) for (const listener of this.drainListeners) listener();
    return isWaitedFor;
  }

  endStep(): void {
    this.recording.writes.push(
      this.chunks
        .splice(0)
        .filter(chunk => chunk.length > 0)
        .map(chunk =>
          typeof chunk === 'string'
            ? {text: textOfBytes(encoder.encode(chunk)), string: chunk}
            : {text: textOfBytes(chunk)},
        ),
    );
  }
}
