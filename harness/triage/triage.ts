import type {CheckResult} from '../case/types.js';
import type {CorpusEntry} from '../corpus/types.js';
import {blamed} from './edit.js';
import {identify, type Identified} from './identify.js';
import {KnownBugs} from './known-bugs.js';
import {askedOfOlder} from './older.js';
import type {Checked} from './repairs.js';
import {findSuspects} from './suspects.js';
import type {Checker, Suspect} from './types.js';

/** Each match cuts the case down, so this is seldom reached. What is still left then counts as new. */
const MAX_MATCHES_PER_CASE = 4;

/** One reason why a case fails. */
export interface Cause {
  suspect: Suspect;
  /** The corpus entry that explains it. */
  known?: CorpusEntry;
  /** Its smallest case and its signature, if it was shrunk. */
  identified?: Identified;
}

/** The one thing in which commands differ: how much shrinking an answer is worth to them. */
export interface ShrinkPolicy {
  shouldShrink(suspect: Suspect): boolean | Promise<boolean>;
  /** Runs the checks of shrinking, for a caller that counts them. */
  checker?: Checker;
}

/**
 * A failing case goes in, and its causes come out. Every command asks here, so they all agree on what is known.
 * `causesOf` does the whole job. A campaign calls its two halves apart, since it must shrink in the order of its cases.
 */
export class Triage {
  readonly knownBugs: KnownBugs;

  constructor(
    private readonly checker: Checker,
    private readonly signal?: AbortSignal,
  ) {
    this.knownBugs = new KnownBugs(checker, signal);
  }

  /** By default a cause is shrunk only where that could show it to be known. */
  async *causesOf(
    failing: Checked,
    policy: ShrinkPolicy = {shouldShrink: suspect => this.knownBugs.mayMatch(suspect)},
  ): AsyncGenerator<Cause> {
    for (const cause of await this.takeApart(failing)) yield* this.follow(cause, policy);
  }

  /** The causes that a few checks tell apart, with no shrinking. `onControl` saves a check, if the caller has it. */
  async takeApart(failing: Checked, onControl?: CheckResult, checker = this.checker): Promise<Cause[]> {
    const causes: Cause[] = [];
    for (const suspect of await findSuspects(checker, failing, onControl)) {
      const cause = suspect.inBaseline ? {suspect} : await this.lookUp(suspect);
      // Conclusive symptoms are common, so we look for an edit to blame only when no entry shows the symptom.
      const seeksEdit = !cause.known && !suspect.inBaseline && suspect.difference.conclusive && !suspect.edit;
      const withEdit = seeksEdit ? await blamed(checker, suspect) : suspect;
      causes.push(withEdit === suspect ? cause : await this.lookUp(withEdit));
    }
    return causes;
  }

  /**
   * Shrinks a cause that no entry has explained, and matches it against the corpus. A match may have hidden a second
   * bug, so whatever still fails without the matched trigger is followed in turn.
   */
  async *follow(cause: Cause, policy: ShrinkPolicy, matches = 0): AsyncGenerator<Cause> {
    const {suspect} = cause;
    const shrinks = !cause.known && !suspect.inBaseline && (await policy.shouldShrink(suspect));
    if (!shrinks) return yield cause;

    const identified = await identify(policy.checker ?? this.checker, this.knownBugs, suspect, this.signal);
    const {known, further} = identified;
    if (!known || this.signal?.aborted || matches === MAX_MATCHES_PER_CASE) {
      return yield {suspect, identified: await this.askedAgain(identified, suspect)};
    }
    // A later match is most often the same bug, met again in what was left of the case.
    if (matches === 0) yield {suspect, known, identified};
    for (const next of further.filter(({inBaseline}) => !inBaseline)) {
      yield* this.follow(await this.lookUp(next), policy, matches + 1);
    }
  }

  private async lookUp(suspect: Suspect): Promise<Cause> {
    const known = await this.knownBugs.explaining(suspect);
    return {suspect: known ? suspect : await askedOfOlder(this.checker, suspect), known};
  }

  /** In a large case, a second bug that has since been fixed makes an old one look new. So the small case decides. */
  private async askedAgain(identified: Identified, suspect: Suspect): Promise<Identified> {
    const reduced = {...identified.reduced, onOlder: suspect.onOlder};
    return {...identified, reduced: this.signal?.aborted ? reduced : await askedOfOlder(this.checker, reduced)};
  }
}

/** The entry behind the first cause, provided that entries explain every cause. */
export async function entryExplainingAll(
  causes: AsyncIterable<Cause> | Iterable<Cause>,
): Promise<CorpusEntry | undefined> {
  let first: Cause | undefined;
  for await (const cause of causes) {
    // A conclusive symptom that came up on the way is a difference of its own, which is asked about by itself.
    if (first && cause.suspect.difference.conclusive) continue;
    if (!cause.known) return undefined;
    first ??= cause;
  }
  return first?.known;
}
