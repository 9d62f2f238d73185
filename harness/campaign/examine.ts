import type {Case, CheckResult} from '../case/types.js';
import {isJudged} from '../case/verdict.js';
import {checkOnControl, sameFailure, tryCheck} from '../triage/evidence.js';
import type {Cause, Triage} from '../triage/triage.js';
import type {Checker} from '../triage/types.js';

export interface Examined {
  result: CheckResult;
  /** As far as they can be told without shrinking, and without those that the baseline shares. */
  causes: Cause[];
  /** The baseline shows one of its differences in the same way. */
  shared: boolean;
  /** The baseline shows a difference that the subject does not. Absent when it was not asked. */
  fixed?: boolean;
}

/** All that can be said of one generated case by itself. It is the same in any run, in any order. */
export async function examine(
  checker: Checker,
  triage: Triage,
  testCase: Case,
  lookForFixes: boolean,
): Promise<Examined> {
  const result = await tryCheck(checker, testCase);
  const judged = isJudged(result.verdict);
  const onBaseline = lookForFixes && judged ? await checkOnControl(checker, testCase) : undefined;
  const causes = await triage.takeApart({testCase, result}, onBaseline, checker);
  return {
    result,
    causes: causes.filter(({suspect}) => !suspect.inBaseline),
    shared: causes.some(({suspect}) => suspect.inBaseline),
    fixed: onBaseline?.differences.some(difference => !sameFailure(result, difference)),
  };
}
