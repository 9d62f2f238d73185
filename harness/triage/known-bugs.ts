import path from 'node:path';
import {readHeader} from '../case/header.js';
import type {CheckResult, Difference, TargetName} from '../case/types.js';
import {expectedChecks, releaseUnderTest, wasSeenOn} from '../corpus/expectations.js';
import {SHIPPED_CORPUS} from '../corpus/load.js';
import type {CorpusEntry} from '../corpus/types.js';
import {TARGETS} from '../targets/index.js';
import {checkOnControl, sameFailure, tryCheck} from './evidence.js';
import {reduceSuspect} from './reduce.js';
import {explainedSignature, haveSameChange, matchesEntry, signatureOf} from './signature.js';
import {findSuspects} from './suspects.js';
import type {Checker, Signature, Suspect} from './types.js';

/** A case of this size is taken to hold no more than its bug needs. */
const LINES_OF_A_SMALL_CASE = 20;

interface EntrySuspect {
  entry: CorpusEntry;
  own: Suspect;
}

function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return key => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key) as Value;
  };
}

/**
 * Says which corpus entry explains a suspect. An entry explains nothing unless it says that it fails on this subject,
 * and does so when it is run. Entries are run only when they are in question, and once.
 */
export class KnownBugs {
  constructor(
    private readonly checker: Checker,
    private readonly signal?: AbortSignal,
  ) {}

  /** The entry that explains a suspect, where that is plain without shrinking. */
  async explaining(suspect: Suspect): Promise<CorpusEntry | undefined> {
    const {testCase, difference, repair, change, edit} = suspect;
    const ofEdit = edit && (await this.brokenBy(testCase.target, edit.id));
    if (ofEdit) return ofEdit;
    if (difference.conclusive) return this.showing(testCase.target, difference);
    if (repair) return this.repairedBy(testCase.target, repair.name);
    return change && (await this.unexplained(suspect)).find(({own}) => haveSameChange(own, suspect))?.entry;
  }

  /** Whether shrinking could show that a suspect is known. */
  async mayMatch(suspect: Suspect): Promise<boolean> {
    return !explainedSignature(suspect) && (await this.alike(suspect)).length > 0;
  }

  /** The entry that a shrunk suspect matches. */
  async matching(
    shrunk: Suspect,
    signature: Signature,
  ): Promise<{entry: CorpusEntry; signature: Signature} | undefined> {
    for (const {entry, own} of await this.alike(shrunk)) {
      const ofEntry = await (this.standsAsWritten(entry, own) ? signatureOf(own) : this.shrunkSignatureOf(own));
      if (matchesEntry(ofEntry, signature)) return {entry, signature: ofEntry};
    }
    return undefined;
  }

  /** What the entry shows on this subject. */
  async differencesOf(entry: CorpusEntry): Promise<Difference[]> {
    return (await this.resultOf(entry)).differences;
  }

  private showing(target: TargetName, difference: Difference): Promise<CorpusEntry | undefined> {
    // The entry that is about this check comes before those that merely show it too.
    const breadth = (entry: CorpusEntry): number => this.checksOf(entry).length + entry.pragmas.repair.length;
    const entries = this.covering(target)
      .filter(entry => this.checksOf(entry).includes(difference.check))
      // One that hangs takes long to run, and shows no symptom that names its cause.
      .filter(entry => !this.checksOf(entry).includes('hang'))
      .sort((a, b) => breadth(a) - breadth(b));
    return this.first(entries, async entry => sameFailure(await this.resultOf(entry), difference) !== undefined);
  }

  private brokenBy(target: TargetName, edit: string): Promise<CorpusEntry | undefined> {
    // Another edit may break an entry's case too. That does not make it the entry's bug.
    const entries = this.withoutRepair(target).filter(({pragmas}) => (pragmas.recorded?.edit ?? edit) === edit);
    return this.first(entries, async entry => {
      const own = (await this.suspectsOf(entry)).find(each => each.edit?.id === edit);
      if (!own || entry.pragmas.recorded?.edit === edit) return own !== undefined;
      return !own.difference.conclusive && this.isAbout(entry, own);
    });
  }

  private async repairedBy(target: TargetName, repair: string): Promise<CorpusEntry | undefined> {
    const naming = this.covering(target).filter(({pragmas}) => pragmas.repair.includes(repair));
    const named = await this.first(naming, async entry => (await this.resultOf(entry)).verdict === 'differs');
    const isCured = async (entry: CorpusEntry): Promise<boolean> =>
      (await this.suspectsOf(entry)).some(own => own.repair?.name === repair);
    return named ?? this.first(this.withoutRepair(target), isCured);
  }

  private async alike(suspect: Suspect): Promise<EntrySuspect[]> {
    return (await this.unexplained(suspect)).filter(
      ({own}) => own.difference.symptom === suspect.difference.symptom || haveSameChange(own, suspect),
    );
  }

  /** What entries show that only a match can tell. Had a repair's entry been the cause, it would have cured the suspect. */
  private async unexplained(suspect: Suspect): Promise<EntrySuspect[]> {
    const found = [];
    for (const entry of this.withoutRepair(suspect.testCase.target)) {
      for (const own of await this.suspectsOf(entry)) {
        // A bug that the control has too cannot explain a case that the control passes.
        if (own.inBaseline || explainedSignature(own) || (suspect.passesOnControl && !own.passesOnControl)) continue;
        if (await this.isAbout(entry, own)) found.push({entry, own});
      }
    }
    return found;
  }

  /** A new bug may break an entry's case too. That does not make it the entry's bug. */
  private async isAbout(entry: CorpusEntry, {difference: {check}, passesOnControl}: Suspect): Promise<boolean> {
    if (!this.checksOf(entry).includes(check)) return false;
    // When the control fails that check in another way, that way is what the entry records.
    const onControl = passesOnControl ? await this.controlResultOf(entry) : undefined;
    return !onControl?.differences.some(difference => difference.check === check);
  }

  private readonly controlResultOf = memoized((entry: CorpusEntry): Promise<CheckResult | undefined> =>
    checkOnControl(this.checker, entry.testCase),
  );

  private readonly covering = memoized((target: TargetName): CorpusEntry[] =>
    this.checker.entries.filter(
      entry => TARGETS[entry.testCase.target].subject === TARGETS[target].subject && this.checksOf(entry).length > 0,
    ),
  );

  private withoutRepair(target: TargetName): CorpusEntry[] {
    return this.covering(target).filter(({pragmas}) => pragmas.repair.length === 0);
  }

  private readonly checksOf = memoized((entry: CorpusEntry): string[] =>
    expectedChecks(entry.pragmas.fails, releaseUnderTest(entry.testCase.target, this.checker.subjects)),
  );

  private readonly resultOf = memoized((entry: CorpusEntry): Promise<CheckResult> =>
    tryCheck(this.checker, entry.testCase),
  );

  private readonly suspectsOf = memoized(async (entry: CorpusEntry): Promise<Suspect[]> =>
    findSuspects(this.checker, {testCase: entry.testCase, result: await this.resultOf(entry)}),
  );

  /** Another build may have a new bug that breaks the entry's case too. Shrunk there, the entry would turn into that bug. */
  private standsAsWritten(entry: CorpusEntry, {passesOnControl}: Suspect): boolean {
    // A regression cannot shrink into a bug that the control has, and edits tell regressions apart.
    if (passesOnControl || wasSeenOn(entry, this.checker.subjects)) return false;
    const lines = readHeader(entry.testCase.source).body.trim().split('\n').length;
    return lines <= LINES_OF_A_SMALL_CASE || path.resolve(entry.file).startsWith(SHIPPED_CORPUS + path.sep);
  }

  /** Entries are shrunk too, since one that a person wrote holds more than its bug needs. */
  private readonly shrunkSignatureOf = memoized(async (own: Suspect): Promise<Signature> =>
    signatureOf(await reduceSuspect(this.checker, own, {signal: this.signal})),
  );

  private async first(
    entries: readonly CorpusEntry[],
    fits: (entry: CorpusEntry) => Promise<boolean>,
  ): Promise<CorpusEntry | undefined> {
    for (const entry of entries) if (await fits(entry)) return entry;
    return undefined;
  }
}
