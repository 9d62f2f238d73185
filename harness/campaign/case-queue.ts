import type {TargetName} from '../case/types.js';
import type {CaseSource, NumberedCase} from './cases.js';
import type {Examined} from './examine.js';
import {noPairs} from '../runs/pairs.js';
import {noStatistics} from '../runs/statistics.js';
import type {TargetStatistics} from '../runs/types.js';
import type {Checker} from '../triage/types.js';

export interface Finished {
  numbered: NumberedCase;
  examined: Examined;
  seconds: number;
}

/** One target's share of a campaign. It hands out cases, and gives their results back in the order of their numbers. */
export class CaseQueue {
  readonly statistics: TargetStatistics;
  /** Child-process time, by which the targets share a run. */
  seconds = 0;
  private nextToStart: number;
  private nextToGive: number;
  private readonly finished = new Map<number, Finished>();

  constructor(
    readonly target: TargetName,
    private readonly source: CaseSource,
    private readonly runs: number,
    private readonly shard: {index: number; count: number} = {index: 1, count: 1},
  ) {
    this.statistics = noStatistics(source.constructs);
    if (source.pairs) this.statistics.pairs = noPairs(source.pairs);
    this.nextToStart = this.nextToGive = shard.index - 1;
  }

  get hasMore(): boolean {
    return this.nextToStart < this.runs;
  }

  take(checker: Checker): Promise<NumberedCase> {
    const numbered = this.source.draw(this.nextToStart, checker);
    this.nextToStart += this.shard.count;
    return numbered;
  }

  /** Takes one result, and gives those whose turn has now come. */
  finish(finished: Finished): Finished[] {
    this.finished.set(finished.numbered.index, finished);
    const ready = [];
    for (let next; (next = this.finished.get(this.nextToGive)); this.nextToGive += this.shard.count) {
      this.finished.delete(this.nextToGive);
      ready.push(next);
    }
    return ready;
  }

  /** The results that wait for a case which was cut off. */
  flush(): Finished[] {
    const rest = [...this.finished.values()].sort((a, b) => a.numbered.index - b.numbered.index);
    this.finished.clear();
    return rest;
  }
}
