import type {CheckResult, Difference, TargetName} from '../case/types.js';
import {expectedChecks, releaseUnderTest} from '../corpus/expectations.js';
import type {CorpusEntry} from '../corpus/types.js';
import {TARGETS} from '../targets.js';
import {sameFailure, tryCheck} from './evidence.js';
import {reduceSuspect} from './reduce.js';
import {explainedSignature, matchesEntry, shrunkSignature} from './signature.js';
import {findSuspects} from './suspects.js';
import type {Judge, Signature, Suspect} from './types.js';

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
    private readonly judge: Judge,
    private readonly signal?: AbortSignal,
  ) {}

  /** The entry for a suspect that a repair or a conclusive symptom has explained. */
  async explaining(suspect: Suspect): Promise<CorpusEntry | undefined> {
    const {testCase, difference, repair} = suspect;
    if (!repair) {
      // The entry that is about this check comes before those that merely show it too.
      const entries = this.covering(testCase.target)
        .filter(entry => this.checksOf(entry).includes(difference.check))
        .sort(
          (a, b) =>
            this.checksOf(a).length - this.checksOf(b).length || a.pragmas.repair.length - b.pragmas.repair.length,
        );
      return this.first(entries, async entry => sameFailure(await this.resultOf(entry), difference) !== undefined);
    }
    const naming = this.covering(testCase.target).filter(({pragmas}) => pragmas.repair.includes(repair.name));
    return (
      (await this.first(naming, async entry => (await this.resultOf(entry)).verdict === 'differs')) ??
      this.first(this.withoutRepair(testCase.target), async entry =>
        (await this.suspectsOf(entry)).some(own => own.repair?.name === repair.name),
      )
    );
  }

  /** Whether shrinking could show that an unexplained suspect is known. */
  async mayMatch(suspect: Suspect): Promise<boolean> {
    return (await this.alike(suspect)).length > 0;
  }

  /** The entry that an unexplained suspect's shrunk case matches. */
  async matching(suspect: Suspect, shrunk: Signature): Promise<{entry: CorpusEntry; signature: Signature} | undefined> {
    for (const {entry, own} of await this.alike(suspect)) {
      const signature = await this.signatureOf(own);
      if (matchesEntry(signature, shrunk)) return {entry, signature};
    }
    return undefined;
  }

  /** What the entry shows on this subject. */
  async differencesOf(entry: CorpusEntry): Promise<Difference[]> {
    return (await this.resultOf(entry)).differences;
  }

  /** An entry with a repair is left out: had it been the cause, its repair would have cured the suspect. */
  private async alike(suspect: Suspect): Promise<{entry: CorpusEntry; own: Suspect}[]> {
    const found = [];
    for (const entry of this.withoutRepair(suspect.testCase.target)) {
      if (!sameFailure(await this.resultOf(entry), suspect.difference)) continue;
      for (const own of await this.suspectsOf(entry)) {
        // A bug that the control has too cannot explain a case that the control passes.
        if (own.inBaseline || explainedSignature(own) || (suspect.regression && !own.regression)) continue;
        found.push({entry, own});
      }
    }
    return found;
  }

  private readonly covering = memoized((target: TargetName): CorpusEntry[] =>
    this.judge.entries.filter(
      entry => TARGETS[entry.testCase.target].subject === TARGETS[target].subject && this.checksOf(entry).length > 0,
    ),
  );

  private withoutRepair(target: TargetName): CorpusEntry[] {
    return this.covering(target).filter(({pragmas}) => pragmas.repair.length === 0);
  }

  private readonly checksOf = memoized((entry: CorpusEntry): string[] =>
    expectedChecks(entry.pragmas.fails, releaseUnderTest(entry.testCase.target, this.judge.subjects)),
  );

  private readonly resultOf = memoized((entry: CorpusEntry): Promise<CheckResult> =>
    tryCheck(this.judge, entry.testCase),
  );

  private readonly suspectsOf = memoized(async (entry: CorpusEntry): Promise<Suspect[]> =>
    findSuspects(this.judge, {testCase: entry.testCase, result: await this.resultOf(entry)}),
  );

  /** Entries are shrunk too, since one that a person wrote holds more than its bug needs. */
  private readonly signatureOf = memoized(async (own: Suspect): Promise<Signature> => {
    const {testCase, difference} = await reduceSuspect(this.judge, own, {signal: this.signal});
    return shrunkSignature(testCase, difference);
  });

  private async first(
    entries: readonly CorpusEntry[],
    fits: (entry: CorpusEntry) => Promise<boolean>,
  ): Promise<CorpusEntry | undefined> {
    for (const entry of entries) if (await fits(entry)) return entry;
    return undefined;
  }
}
