import type {Batch, Candidate, Change, Reduction} from '../targets/types.js';
import {applyEdits, editBetween} from './edits.js';
import type {BestCase} from './best-case.js';

/** A group smaller than this is tried change by change: halving it would take as many checks. */
const SMALLEST_GROUP = 4;

/** Runs reductions until none of them gives a simpler case that still fails. */
export class Search {
  /**
   * The changes after which the case passed. Most would make it pass again later, so we retry them only in a last,
   * thorough round.
   */
  private readonly needed = new Set<string>();
  private isThorough = false;

  constructor(private readonly best: BestCase) {}

  async run(reductions: readonly Reduction[]): Promise<void> {
    for (;;) {
      const before = this.best.current;
      for (const reduction of reductions) await this.exhaust(reduction);
      const isStuck = this.best.current === before;
      if (isStuck && this.isThorough) return;
      this.isThorough = isStuck;
    }
  }

  /**
   * Tries all candidates of a reduction. A success changes the source, so we list them again and skip as many as have
   * failed.
   */
  private async exhaust(reduction: Reduction): Promise<void> {
    for (let done = 0, before; before !== this.best.current;) {
      before = this.best.current;
      let index = 0;
      for (const candidate of reduction.candidates(before.testCase, before.file)) {
        if (index++ < done) continue;
        await this.tryCandidate(candidate, before.testCase.source);
        if (this.best.current !== before) break;
        done++;
      }
    }
  }

  private async tryCandidate(candidate: Candidate, source: string): Promise<void> {
    if (typeof candidate === 'string') await this.tryBatch({batch: [[editBetween(source, candidate)]]}, source);
    else await this.tryBatch('batch' in candidate ? candidate : {batch: [candidate]}, source);
  }

  private async tryBatch({batch, likely}: Batch, source: string): Promise<void> {
    const kept: Change[] = [];
    const keep = async (changes: readonly Change[]): Promise<boolean> => {
      const outcome = await this.best.reduceTo(applyEdits(source, [...kept, ...changes].flat()));
      if (outcome === 'kept') kept.push(...changes);
      if (outcome === 'passes' && changes.length === 1) this.needed.add(keyOf(changes[0] as Change, source));
      return outcome === 'kept';
    };
    const bisect = async (changes: readonly Change[], together: boolean): Promise<void> => {
      if ((together || changes.length === 1) && (await keep(changes))) return;
      if (changes.length === 1) return;
      const halves = [changes.slice(0, changes.length >> 1), changes.slice(changes.length >> 1)];
      for (const half of halves) await bisect(half, likely === true || half.length >= SMALLEST_GROUP);
    };
    const isNeeded = (change: Change): boolean => this.needed.has(keyOf(change, source));
    const changes = batch.filter(change => change.length > 0);
    const [untried, tried] = [changes.filter(change => !isNeeded(change)), changes.filter(isNeeded)];
    if (untried.length > 0) await bisect(untried, likely === true);
    if (this.isThorough) for (const change of tried) await keep([change]);
  }
}

/**
 * Identifies a change by its old and new text, since other edits move its position. A short text also gets the
 * characters before it, to tell one `0` from another.
 */
function keyOf(change: Change, source: string): string {
  const describe = ({start, end, text}: Change[number]): string => {
    const context = end - start < 12 ? source.slice(Math.max(0, start - 6), start) : '';
    return `${context}\0${source.slice(start, end)}\0${text}`;
  };
  return change.map(describe).join('\0');
}
