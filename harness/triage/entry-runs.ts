import type {CheckResult, TargetName} from '../case/types.js';
import {possibleChecks, type PossibleChecks} from '../corpus/earlier-releases.js';
import {expectedChecks, releaseUnderTest} from '../corpus/expectations.js';
import type {CorpusEntry} from '../corpus/types.js';
import {checkOnControl, tryCheck} from './evidence.js';
import {reduceSuspect} from './reduce.js';
import {findSuspects} from './suspects.js';
import type {Checker, Suspect} from './types.js';

function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return key => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key) as Value;
  };
}

/**
 * For an entry that ends its process, the one check to ask for. A hang then gets the short limit of shrinking, and a
 * crash is not tried a second time.
 */
export function fatalCheckOf(checks: readonly string[]): string | undefined {
  return checks.includes('hang') ? 'hang' : checks.join() === 'crash' ? 'crash' : undefined;
}

/** What the corpus entries say about a run's subjects, and what they do there. Each is run only when asked about, and once. */
export class EntryRuns {
  constructor(
    private readonly checker: Checker,
    private readonly signal?: AbortSignal,
  ) {}

  /** The entries that could explain a suspect, by what they say. A cause's main entry comes before its other spellings. */
  candidatesFor({testCase, passesOnControl, edit}: Suspect): CorpusEntry[] {
    // What came in since the control is news, unless an entry says that it fails on this very release.
    const isNewSinceControl = passesOnControl || edit !== undefined;
    const isSpelling = ({name, cause}: CorpusEntry): number => Number(name !== cause);
    return [...this.possible(testCase.target).keys()]
      .filter(entry => !isNewSinceControl || this.declaresFailure(entry))
      .sort((a, b) => isSpelling(a) - isSpelling(b));
  }

  /** The checks that it may fail here. */
  checksOf(entry: CorpusEntry): string[] {
    return this.possible(entry.testCase.target).get(entry) ?? [];
  }

  /** Such an entry takes seconds to run. */
  mayHang(entry: CorpusEntry): boolean {
    return this.checksOf(entry).includes('hang');
  }

  /** False on a release older than any that the entry names. */
  declaresFailure({pragmas, testCase}: CorpusEntry): boolean {
    return expectedChecks(pragmas.fails, releaseUnderTest(testCase.target, this.checker.subjects)).length > 0;
  }

  readonly resultOf = memoized((entry: CorpusEntry): Promise<CheckResult> =>
    tryCheck(this.checker, entry.testCase, {only: fatalCheckOf(this.checksOf(entry))}),
  );

  readonly controlResultOf = memoized((entry: CorpusEntry): Promise<CheckResult | undefined> =>
    checkOnControl(this.checker, entry.testCase),
  );

  readonly suspectsOf = memoized(async (entry: CorpusEntry): Promise<Suspect[]> =>
    findSuspects(this.checker, {testCase: entry.testCase, result: await this.resultOf(entry)}),
  );

  /** `own` is one of an entry's suspects. */
  readonly shrunkFormOf = memoized((own: Suspect): Promise<Suspect> =>
    reduceSuspect(this.checker, own, {signal: this.signal}),
  );

  private possible(target: TargetName): PossibleChecks {
    return possibleChecks(this.checker.entries, releaseUnderTest(target, this.checker.subjects));
  }
}
