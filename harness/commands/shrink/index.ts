import {InputError} from '../../case/errors.js';
import type {Case, CheckResult, Difference} from '../../case/types.js';
import {checkOnControl, failsInTheSameWay, pinned} from '../../triage/evidence.js';
import {reduceSuspect} from '../../triage/reduce.js';
import {findSuspects} from '../../triage/suspects.js';
import type {Checker} from '../../triage/types.js';
import {optionsFor} from '../check/index.js';
import {openChecker} from '../../triage/pool-checker.js';
import type {CheckOptions} from '../../options/schema.js';
import {Pool} from '../../execution/processes/pool.js';
import {versionsOf} from '../../options/settings.js';
import type {SubjectVersions} from '../../runs/types.js';

export interface ShrunkCase {
  testCase: Case;
  difference: Difference;
  checks: number;
  subjects: SubjectVersions;
}

/** The smallest case that fails in the same way. `name` is what errors call the case. */
export async function shrinkCase(testCase: Case, options: CheckOptions, name = testCase.path): Promise<ShrunkCase> {
  const pool = new Pool(1);
  let checks = 0;
  try {
    const own = optionsFor(testCase, {...options, recordedSubjects: true});
    const checker = (await openChecker(pool, own, [testCase.target])).timed(() => checks++);
    const result = await checker.check(testCase);
    const difference = await differenceToKeep(checker, testCase, result);
    if (!difference) {
      const why =
        result.verdict === 'differs' ? 'the baseline fails in the same way' : `its verdict is ${result.verdict}`;
      throw new InputError(`${name}: there is nothing to shrink: ${why}${result.reason ? ` (${result.reason})` : ''}`);
    }
    const start = pinned(testCase, difference);
    const suspects = await findSuspects(checker, {testCase: start, result: {...result, differences: [difference]}});
    const suspect = suspects.find(({inBaseline}) => !inBaseline) ?? suspects[0];
    if (!suspect) throw new Error('a difference gave no suspect');
    const reduced = await reduceSuspect(checker, suspect, {keepCheck: true});
    return {testCase: reduced.testCase, difference: reduced.difference, checks, subjects: versionsOf(checker.subjects)};
  } finally {
    await pool.close();
  }
}

async function differenceToKeep(
  checker: Checker,
  testCase: Case,
  result: CheckResult,
): Promise<Difference | undefined> {
  const onBaseline = checker.controlFor(testCase.target)?.isBaseline
    ? await checkOnControl(checker, testCase)
    : undefined;
  return result.differences.find(difference => !onBaseline || !failsInTheSameWay(onBaseline, difference));
}
