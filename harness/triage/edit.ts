import type {CheckResult} from '../case/types.js';
import type {EditUndone} from '../subjects/types.js';
import {checkOnControl, compiledLess, isFreeOf, sameFailure, tryCheck} from './evidence.js';
import {onlyHang} from './repairs.js';
import type {Checker, Suspect} from './types.js';

/**
 * The place, of those in which the subject differs from the control, whose undoing makes the case behave as it does on
 * the control. Cases that one edit breaks have one cause, however unlike they look.
 */
export async function editToBlame(
  checker: Checker,
  suspect: Suspect,
  knownOnControl?: CheckResult,
): Promise<EditUndone | undefined> {
  const {testCase, difference, passesOnControl} = suspect;
  const control = checker.controlFor(testCase.target);
  const edits = control && (passesOnControl || control.isBaseline) ? await control.edits() : [];
  if (edits.length === 0) return undefined;
  const only = onlyHang(difference);
  const onControl = knownOnControl ?? (await checkOnControl(checker, testCase, only));
  if (!onControl || sameFailure(onControl, difference)?.fingerprint === difference.fingerprint) return undefined;
  for (const edit of edits) {
    const undone = await tryCheck(checker, testCase, {only, settings: {subjects: edit.subjects}});
    const isCured = passesOnControl ? isFreeOf(undone, difference) : behaviourIn(undone) === behaviourIn(onControl);
    if (isCured && !compiledLess(undone, onControl)) return edit;
  }
  return undefined;
}

/** Asks the control about a suspect that it has not been asked about in this form, and blames an edit if one fits. */
export async function blamed<Asked extends Suspect>(checker: Checker, suspect: Asked): Promise<Asked> {
  const control = checker.controlFor(suspect.testCase.target);
  if (!control || (await control.edits()).length === 0) return suspect;
  const onControl = await checkOnControl(checker, suspect.testCase, onlyHang(suspect.difference));
  const passesOnControl =
    suspect.passesOnControl || (onControl !== undefined && isFreeOf(onControl, suspect.difference));
  const edit = await editToBlame(checker, {...suspect, passesOnControl}, onControl);
  return edit ? {...suspect, passesOnControl, edit} : suspect;
}

function behaviourIn({verdict, differences}: CheckResult): string {
  return [verdict, ...differences.map(({fingerprint}) => fingerprint)].join();
}
