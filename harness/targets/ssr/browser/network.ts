import {MAX_PIECES} from '../limits.js';
import type {RecordedResponse} from '../server/types.js';

/** Decides when the bytes that the server wrote reach the page, and in what pieces. */
export class Network {
  pieceLength = Infinity;
  /** Where the server's next output stops for a while. */
  cutAt = Infinity;
  private step = -1;
  private inTransit: Uint8Array = new Uint8Array();
  private arrived = 0;
  private readonly shellLength: number;

  constructor(private readonly recording: RecordedResponse) {
    this.shellLength = withoutNul(recording.writes.find(bytes => bytes.length > 0) ?? this.inTransit).length;
  }

  /** A client cannot start sooner: its script comes after the shell. */
  get hasShellArrived(): boolean {
    return this.arrived >= this.shellLength && (this.arrived > 0 || this.hasEnded);
  }

  get hasEnded(): boolean {
    return this.step >= (this.recording.endedAt ?? this.recording.writes.length - 1) && this.inTransit.length === 0;
  }

  /** Whether the response ended because the connection did. */
  get isDisconnected(): boolean {
    return this.step === this.recording.disconnectedAt;
  }

  /** What arrives during the server's next step. */
  *next(): Generator<Uint8Array> {
    const written = withoutNul(this.recording.writes[++this.step] ?? new Uint8Array());
    const unsent = Buffer.concat([this.inTransit, written]);
    const uncut = this.isDisconnected
      ? this.lengthBeforeDisconnection(unsent, written)
      : this.inTransit.length + this.cutAt;
    const due = unsent.subarray(0, uncut);
    this.inTransit = unsent.subarray(this.isDisconnected ? unsent.length : due.length);
    if (written.length > 0) this.cutAt = Infinity;
    const length = Math.max(this.pieceLength, Math.ceil(due.length / MAX_PIECES));
    for (let start = 0; start < due.length; start += length) {
      const piece = due.subarray(start, start + length);
      this.arrived += piece.length;
      yield piece;
    }
  }

  /**
   * What a `cut` holds back is lost with the connection. But the shell arrives whole, and so does the next end tag: half
   * a tag or half a script would stay on the page as text, through no fault of React.
   */
  private lengthBeforeDisconnection(unsent: Buffer, written: Uint8Array): number {
    const cut = Math.min(written.length, this.cutAt);
    const endTag = /<\/[^>]*>|\/>|$/.exec(unsent.toString('latin1', cut)) as RegExpExecArray;
    return Math.max(this.shellLength - this.arrived, cut + endTag.index + endTag[0].length);
  }
}

/** The `encoding` check reports them. Here they would only fail other checks for the same cause. */
function withoutNul(bytes: Uint8Array): Uint8Array {
  return bytes.includes(0) ? bytes.filter(Boolean) : bytes;
}
