import {createLogUpdate} from 'log-update';
import {plainLine} from '../../reports/text.js';
import {isInteractive, log} from './output.js';

const PLAIN_LINE_SECONDS = 10;

/** One line that is redrawn in a terminal. Elsewhere it is a plain line now and then. */
export class Progress {
  private readonly live = isInteractive(process.stderr)
    ? createLogUpdate(process.stderr, {showCursor: true})
    : undefined;
  private lastLineAt = performance.now();

  update(line: string): void {
    if (this.live) return this.live(plainLine(line));
    if (performance.now() - this.lastLineAt < PLAIN_LINE_SECONDS * 1000) return;
    this.lastLineAt = performance.now();
    log(line);
  }

  /** A line that stays. */
  note(line: string): void {
    this.live?.clear();
    log(line);
  }

  end(): void {
    this.live?.clear();
    this.live?.done();
  }
}
