import type {Case, CheckResult, Difference} from '../case/types.js';
import {expectedChecks, releaseUnderTest} from '../corpus/expectations.js';
import {essenceOf} from '../corpus/store.js';
import {ignoringBaseline} from './controls.js';
import {entryExplainingAll, Triage} from './triage.js';
import type {Checker} from './types.js';

type LookUp = (testCase: Case, result: CheckResult, difference: Difference) => Promise<string | null>;

/** Names the corpus entry that explains one difference of a case. A second, unknown bug behind it leaves it unexplained. */
export function corpusLookUp(runChecker: Checker): LookUp {
  const checker = ignoringBaseline(runChecker);
  const triage = new Triage(checker);
  const byEssence = new Map(checker.entries.toReversed().map(entry => [essenceOf(entry.testCase), entry]));

  return async (testCase, result, difference) => {
    const itself = byEssence.get(essenceOf(testCase));
    const release = releaseUnderTest(testCase.target, checker.subjects);
    const declares = itself && expectedChecks(itself.pragmas.fails, release).includes(difference.check);
    // On a patched or later subject, the same text may fail for a second reason.
    if (declares && !checker.controlFor(testCase.target)) return itself.name;

    const entry = await entryExplainingAll(triage.causesOf({testCase, result: {...result, differences: [difference]}}));
    return entry?.name ?? null;
  };
}
