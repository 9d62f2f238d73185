import type {Case, CheckResult, Difference} from '../case/types.js';
import {expectedChecks, releaseUnderTest} from '../corpus/expectations.js';
import {essenceOf} from '../corpus/store.js';
import {entryExplainingAll} from './identify.js';
import {KnownBugs} from './known-bugs.js';
import {findSuspects} from './suspects.js';
import type {Checker} from './types.js';

type LookUp = (testCase: Case, result: CheckResult, difference: Difference) => Promise<string | null>;

/** Names the corpus entry that explains one difference of a case. A second, unknown bug behind it leaves it unexplained. */
export function corpusLookUp(runChecker: Checker): LookUp {
  // Whether the baseline shows it too is another question.
  const checker: Checker = {
    ...runChecker,
    controlFor(target) {
      const control = runChecker.controlFor(target);
      return control && {...control, isBaseline: false};
    },
  };
  const knownBugs = new KnownBugs(checker);
  const byEssence = new Map(checker.entries.toReversed().map(entry => [essenceOf(entry.testCase), entry]));

  return async (testCase, result, difference) => {
    const itself = byEssence.get(essenceOf(testCase));
    const release = releaseUnderTest(testCase.target, checker.subjects);
    const declares = itself && expectedChecks(itself.pragmas.fails, release).includes(difference.check);
    // On a patched or later subject, the same text may fail for a second reason.
    if (declares && !checker.controlFor(testCase.target)) return itself.name;

    const suspects = await findSuspects(checker, {testCase, result: {...result, differences: [difference]}});
    const own = suspects.filter((suspect, index) => index === 0 || !suspect.difference.conclusive);
    const entry = await entryExplainingAll(checker, knownBugs, own);
    return entry?.name ?? null;
  };
}
