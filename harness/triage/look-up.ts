import type {Case, CheckResult, Difference} from '../case/types.js';
import {expectedChecks, releaseUnderTest} from '../corpus/expectations.js';
import {essenceOf} from '../corpus/store.js';
import type {CorpusEntry} from '../corpus/types.js';
import {ignoringBaseline} from './controls.js';
import {entryExplainingAll, Triage} from './triage.js';
import type {Checker} from './types.js';

type LookUp = (testCase: Case, result: CheckResult, difference: Difference) => Promise<string | null>;

const essences = new WeakMap<CorpusEntry, string>();

function essenceOfEntry(entry: CorpusEntry): string {
  if (!essences.has(entry)) essences.set(entry, essenceOf(entry.testCase));
  return essences.get(entry) as string;
}

/** The entry that holds this very case, and says that it fails this check on the subject under test. */
export function entryThatIs(checker: Checker, testCase: Case, {check}: Difference): CorpusEntry | undefined {
  const [essence, release] = [essenceOf(testCase), releaseUnderTest(testCase.target, checker.subjects)];
  return checker.entries.find(
    entry => expectedChecks(entry.pragmas.fails, release).includes(check) && essenceOfEntry(entry) === essence,
  );
}

/** Names the corpus entry that explains one difference of a case. A second, unknown bug behind it leaves it unexplained. */
export function corpusLookUp(runChecker: Checker): LookUp {
  const checker = ignoringBaseline(runChecker);
  const triage = new Triage(checker);

  return async (testCase, result, difference) => {
    // On a patched or later subject, the same text may fail for a second reason.
    const itself = checker.controlFor(testCase.target) ? undefined : entryThatIs(checker, testCase, difference);
    if (itself) return itself.name;

    const entry = await entryExplainingAll(triage.causesOf({testCase, result: {...result, differences: [difference]}}));
    return entry?.name ?? null;
  };
}
