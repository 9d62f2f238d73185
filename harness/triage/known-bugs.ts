import {readHeader} from '../case/header.js';
import type {CheckResult, Difference} from '../case/types.js';
import {wasSeenOn} from '../corpus/expectations.js';
import {isInShippedCorpus} from '../corpus/load.js';
import type {CorpusEntry} from '../corpus/types.js';
import type {Repair} from '../targets/types.js';
import {EntryRuns} from './entry-runs.js';
import {sameFailure} from './evidence.js';
import {matchesEntry, mayMatchOnceShrunk} from './matching.js';
import {explainedSignature, haveSameChange, signatureOf} from './signature.js';
import type {Checker, Signature, Suspect} from './types.js';

/** A case of this size is taken to hold no more than its bug needs. */
const LINES_OF_A_SMALL_CASE = 20;

interface EntrySuspect {
  entry: CorpusEntry;
  own: Suspect;
}

/**
 * Says which corpus entry explains a suspect. An entry explains nothing unless it may fail on this subject, by what it
 * says, and does so when it is run.
 */
export class KnownBugs {
  private readonly runs: EntryRuns;

  constructor(
    private readonly checker: Checker,
    signal?: AbortSignal,
  ) {
    this.runs = new EntryRuns(checker, signal);
  }

  /** The entry that explains a suspect, where that is plain without shrinking. */
  async explaining(suspect: Suspect): Promise<CorpusEntry | undefined> {
    const {difference, repair, change, edit} = suspect;
    const ofEdit = edit && (await this.brokenBy(suspect, edit.id));
    if (ofEdit) return ofEdit;
    if (difference.conclusive) return this.showing(suspect);
    if (repair) return this.repairedBy(suspect, repair);
    return change && (await this.unexplained(suspect)).find(({own}) => haveSameChange(own, suspect))?.entry;
  }

  /** Whether shrinking could show that a suspect is known. */
  async mayMatch(suspect: Suspect): Promise<boolean> {
    return !explainedSignature(suspect) && (await this.alike(suspect)).length > 0;
  }

  /** The entry that a shrunk suspect matches. */
  async matching(shrunk: Suspect): Promise<{entry: CorpusEntry; signature: Signature} | undefined> {
    for (const {entry, own} of await this.alike(shrunk)) {
      if (await matchesEntry(own, shrunk)) return {entry, signature: await signatureOf(own)};
      if (!(await this.isWorthShrinking({entry, own}, shrunk))) continue;
      const ofEntry = await this.runs.shrunkFormOf(own);
      if (await matchesEntry(ofEntry, shrunk)) return {entry, signature: await signatureOf(ofEntry)};
    }
    return undefined;
  }

  /** What the entry shows on this subject. */
  async differencesOf(entry: CorpusEntry): Promise<Difference[]> {
    return (await this.runs.resultOf(entry)).differences;
  }

  private showing(suspect: Suspect): Promise<CorpusEntry | undefined> {
    const {difference, passesOnControl} = suspect;
    // The entry that is about this check comes before those that merely show it too.
    const breadth = (entry: CorpusEntry): number => this.runs.checksOf(entry).length + entry.pragmas.repair.length;
    const entries = this.runs
      .candidatesFor(suspect)
      .filter(entry => this.runs.checksOf(entry).includes(difference.check))
      // One that hangs takes long to run, and shows no symptom that names its cause.
      .filter(entry => !this.runs.mayHang(entry))
      .sort((a, b) => breadth(a) - breadth(b));
    return first(entries, async entry => {
      const result = await this.runs.resultOf(entry);
      if (!sameFailure(result, difference) || showsByTheWay(entry, result, difference)) return false;
      // A panic says where the compiler died, and a new bug can get there by a new way.
      const onControl = passesOnControl && difference.check === 'crash' && (await this.runs.controlResultOf(entry));
      return !onControl || !sameFailure(onControl, difference);
    });
  }

  private brokenBy(suspect: Suspect, edit: string): Promise<CorpusEntry | undefined> {
    // Another edit may break an entry's case too. That does not make it the entry's bug.
    const entries = this.withoutRepair(suspect).filter(({pragmas}) => (pragmas.recorded?.edit ?? edit) === edit);
    return first(entries, async entry => {
      const own = (await this.runs.suspectsOf(entry)).find(each => each.edit?.id === edit);
      if (!own || entry.pragmas.recorded?.edit === edit) return own !== undefined;
      return !own.difference.conclusive && this.isAbout(entry, own);
    });
  }

  private async repairedBy(suspect: Suspect, repair: Repair): Promise<CorpusEntry | undefined> {
    const isCuredBy = async (entry: CorpusEntry, names: readonly string[]): Promise<boolean> =>
      (await this.runs.suspectsOf(entry)).some(own => own.repair && names.includes(own.repair.name));
    const openDifferencesOf = async (entry: CorpusEntry): Promise<Difference[]> =>
      (await this.runs.resultOf(entry)).differences.filter(({conclusive}) => !conclusive);

    const naming = this.runs.candidatesFor(suspect).filter(({pragmas}) => pragmas.repair.includes(repair.name));
    // On a release that it does not name, the entry may fail for another reason. There its own repair must cure it.
    const named = await first(naming, async entry =>
      this.runs.declaresFailure(entry)
        ? (await openDifferencesOf(entry)).length > 0
        : isCuredBy(entry, entry.pragmas.repair),
    );
    if (named) return named;
    return first(
      this.withoutRepair(suspect).filter(entry => !this.runs.mayHang(entry)),
      async entry => (await openDifferencesOf(entry)).some(repair.explains) && isCuredBy(entry, [repair.name]),
    );
  }

  private async alike(suspect: Suspect): Promise<EntrySuspect[]> {
    return (await this.unexplained(suspect)).filter(
      ({own}) => own.difference.symptom === suspect.difference.symptom || haveSameChange(own, suspect),
    );
  }

  /** What entries show that only a match can tell. Had a repair's entry been the cause, it would have cured the suspect. */
  private async unexplained(suspect: Suspect): Promise<EntrySuspect[]> {
    const found = [];
    for (const entry of this.withoutRepair(suspect)) {
      // One that hangs takes long to run, and taking an entry apart takes several checks.
      if (this.runs.mayHang(entry) && !['hang', 'crash'].includes(suspect.difference.check)) continue;
      if (!suspect.change && !sameFailure(await this.runs.resultOf(entry), suspect.difference)) continue;
      for (const own of await this.runs.suspectsOf(entry)) {
        // A bug that the control has too cannot explain a case that the control passes.
        if (own.inBaseline || explainedSignature(own) || (suspect.passesOnControl && !own.passesOnControl)) continue;
        if (await this.isAbout(entry, own)) found.push({entry, own});
      }
    }
    return found;
  }

  /** A new bug may break an entry's case too. That does not make it the entry's bug. */
  private async isAbout(entry: CorpusEntry, {difference: {check}, passesOnControl}: Suspect): Promise<boolean> {
    if (!this.runs.checksOf(entry).includes(check)) return false;
    // When the control fails that check in another way, that way is what the entry records.
    const onControl = passesOnControl ? await this.runs.controlResultOf(entry) : undefined;
    return !onControl?.differences.some(difference => difference.check === check);
  }

  private withoutRepair(suspect: Suspect): CorpusEntry[] {
    return this.runs.candidatesFor(suspect).filter(({pragmas}) => pragmas.repair.length === 0);
  }

  /** An entry that a person wrote holds more than its bug needs, so it may match only once it is shrunk too. */
  private async isWorthShrinking({entry, own}: EntrySuspect, shrunk: Suspect): Promise<boolean> {
    if (!(await mayMatchOnceShrunk(own, shrunk))) return false;
    // A regression cannot shrink into a bug that the control has, and edits tell regressions apart.
    if (own.passesOnControl) return true;
    // A build that the entry has not seen may have a second bug, and shrinking could turn the entry into a case of that.
    const isSeen = wasSeenOn(entry, this.checker.subjects);
    // A case with no rare feature would have us shrink every shipped entry with its symptom.
    if (isInShippedCorpus(entry)) return isSeen && !(await signatureOf(shrunk)).onlyCommon;
    return isSeen || readHeader(entry.testCase.source).body.trim().split('\n').length > LINES_OF_A_SMALL_CASE;
  }
}

async function first(
  entries: readonly CorpusEntry[],
  fits: (entry: CorpusEntry) => Promise<boolean>,
): Promise<CorpusEntry | undefined> {
  for (const entry of entries) if (await fits(entry)) return entry;
  return undefined;
}

/**
 * Whether an entry is about something else, and merely shows a conclusive symptom too, as many pages show needless
 * separators. A case that a user added as it was found is taken to be about all that it shows.
 */
function showsByTheWay(entry: CorpusEntry, {differences}: CheckResult, {symptom}: Difference): boolean {
  if (!isInShippedCorpus(entry) && entry.pragmas.repair.length === 0) return false;
  return differences[0]?.symptom !== symptom || differences.some(({conclusive}) => !conclusive);
}
