import {InputError, SubjectError} from '../case/errors.js';
import type {Case, CheckResult, Difference} from '../case/types.js';
import {isJudged} from '../case/verdict.js';
import type {CheckVariant, Checker} from './types.js';

/** Checks a case of our own making. That it may be malformed is no news to the user. */
export async function tryCheck(checker: Checker, testCase: Case, options?: CheckVariant): Promise<CheckResult> {
  try {
    return await checker.check(testCase, options);
  } catch (error) {
    const other = options?.settings?.subjects;
    const control = checker.controlFor(testCase.target);
    // The user named these builds. Another that does not load, such as one between two versions, is only no evidence.
    const isUsers = other === undefined || (other === control?.subjects && control.isBaseline);
    if (error instanceof SubjectError && isUsers) throw error;
    if (error instanceof InputError) return {verdict: 'invalid', differences: [], reason: error.message};
    throw error;
  }
}

export async function checkOnControl(
  checker: Checker,
  testCase: Case,
  only?: string,
): Promise<CheckResult | undefined> {
  const control = checker.controlFor(testCase.target);
  return control && tryCheck(checker, testCase, {only, settings: {subjects: control.subjects}});
}

/** The difference in `result` that is the same failure as `wanted`. */
export function sameFailure(result: Pick<CheckResult, 'differences'>, wanted: Difference): Difference | undefined {
  return result.differences.find(({symptom}) => symptom === wanted.symptom);
}

/** A conclusive symptom names its cause, so its exact values do not matter. */
export function failsInTheSameWay(result: CheckResult, wanted: Difference): boolean {
  if (wanted.conclusive) return sameFailure(result, wanted) !== undefined;
  return result.differences.some(
    ({check, fingerprint}) => check === wanted.check && fingerprint === wanted.fingerprint,
  );
}

/** Whether a result shows nothing that could be this difference. A conclusive one of another symptom cannot be. */
export function isFreeOf(result: CheckResult, difference: Difference): boolean {
  const judged = isJudged(result.verdict);
  return judged && result.differences.every(other => other.conclusive && other.symptom !== difference.symptom);
}

/** Code that the compiler left alone passes whatever bugs the compiler has, so it proves nothing. */
export function compiledLess(result: CheckResult, than: CheckResult): boolean {
  if (!result.compilation || !than.compilation) return false;
  return result.compilation.declined.length > than.compilation.declined.length;
}

/** The case under the one schedule and build that showed this difference. */
export function pinned(testCase: Case, difference: Difference): Case {
  return difference.pinnedSource === undefined ? testCase : {...testCase, source: difference.pinnedSource};
}
