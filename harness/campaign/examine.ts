import type {Case, CheckResult} from '../case/types.js';
import type {CorpusEntry} from '../corpus/types.js';
import {blamed} from '../triage/edit.js';
import {checkOnControl, sameFailure, tryCheck} from '../triage/evidence.js';
import type {KnownBugs} from '../triage/known-bugs.js';
import {findSuspects} from '../triage/suspects.js';
import type {Checker, Suspect} from '../triage/types.js';

export interface Examined {
  result: CheckResult;
  suspects: {suspect: Suspect; known?: CorpusEntry}[];
  /** The baseline shows one of its differences in the same way. */
  shared: boolean;
  /** The baseline shows a difference that the subject does not. Absent when it was not asked. */
  fixed?: boolean;
}

/** All that can be said of one generated case by itself. It is the same in any run, in any order. */
export async function examine(
  checker: Checker,
  knownBugs: KnownBugs,
  testCase: Case,
  lookForFixes: boolean,
): Promise<Examined> {
  const result = await tryCheck(checker, testCase);
  const judged = result.verdict === 'same' || result.verdict === 'differs';
  const onBaseline = lookForFixes && judged ? await checkOnControl(checker, testCase) : undefined;
  const found = await findSuspects(checker, {testCase, result}, onBaseline);
  const suspects = [];
  for (const suspect of found.filter(({inBaseline}) => !inBaseline)) {
    const known = await knownBugs.explaining(suspect);
    // Symptoms that name their cause are common, so the control is asked only about those that no entry shows.
    const asked = !known && suspect.difference.conclusive && !suspect.edit ? await blamed(checker, suspect) : suspect;
    suspects.push({suspect: asked, known: asked === suspect ? known : await knownBugs.explaining(asked)});
  }
  return {
    result,
    suspects,
    shared: found.some(({inBaseline}) => inBaseline),
    fixed: onBaseline?.differences.some(difference => !sameFailure(result, difference)),
  };
}
