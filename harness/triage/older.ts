import {isJudged} from '../case/verdict.js';
import {failsInTheSameWay, isFreeOf, sameFailure, tryCheck} from './evidence.js';
import type {Checker, OnOlder, Suspect} from './types.js';

type Failing = Pick<Suspect, 'testCase' | 'difference' | 'repair'>;

/** Tries a failing case on the older subjects of `--since`. Nothing when they are the builds under test. */
export async function tryOnOlder(checker: Checker, failing: Failing, fresh = false): Promise<OnOlder | undefined> {
  const {testCase, difference, repair} = failing;
  const control = checker.controlFor(testCase.target);
  if (!control?.isOlder) return undefined;
  const settings = {subjects: control.subjects};
  const result = await tryCheck(checker, testCase, {only: difference.check, settings, fresh});
  // The case may use what the older React lacks. A bug in a new feature breaks nothing that worked.
  if (!isJudged(result.verdict)) return 'cannot be judged';
  // With one trigger and one symptom on both, the values differ only because something else in the program does.
  if (repair ? sameFailure(result, difference) : failsInTheSameWay(result, difference)) return 'fails in the same way';
  return isFreeOf(result, difference) ? 'passes' : 'fails in another way';
}

export async function askedOfOlder<Asked extends Suspect>(checker: Checker, suspect: Asked): Promise<Asked> {
  const onOlder = await tryOnOlder(checker, suspect);
  if (!onOlder) return suspect;
  // The control is not asked about a conclusive symptom. Without this, shrinking could slide into the old bug.
  const passesOnControl = suspect.passesOnControl || (onOlder === 'passes' && suspect.difference.conclusive === true);
  return {...suspect, onOlder, passesOnControl};
}

export function isRegression({onOlder}: {onOlder?: OnOlder}): boolean {
  return onOlder === 'passes' || onOlder === 'fails in another way';
}
