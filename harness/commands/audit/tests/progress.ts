import {number, plural} from '../../../../reports/words.js';
import type {SuiteEvent} from './protocol.js';

/** Says what the current run is for, and how far it has come. */
export class TestProgress {
  private doing = '';
  private readonly planned = new Set<string>();
  private readonly begun = new Set<string>();
  private done = 0;

  constructor(private readonly say: (line: string, isNews: boolean) => void = () => {}) {}

  step(doing: string): void {
    if (doing !== this.doing) this.say(doing, true);
    this.doing = doing;
  }

  hear(event: SuiteEvent): void {
    if (event.kind === 'planned') {
      if (this.begun.size > 0) this.reset();
      this.planned.add(event.file);
    }
    if (event.kind !== 'test') return;
    this.begun.add(event.file);
    if (event.outcome !== 'started') this.done++;
    this.say(
      `${this.doing} | file ${number(this.begun.size)} of ${number(this.planned.size)} | ${plural(this.done, 'test')}`,
      false,
    );
  }

  private reset(): void {
    this.planned.clear();
    this.begun.clear();
    this.done = 0;
  }
}
