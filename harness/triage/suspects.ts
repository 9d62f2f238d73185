import type {CheckResult, Difference} from '../case/types.js';
import {changeFromControl} from './change.js';
import {editToBlame} from './edit.js';
import {checkOnControl, compiledLess, failsInTheSameWay, isFreeOf, pinned, sameFailure} from './evidence.js';
import {checkRepaired, findCure, onlyHang, repairsFor, type Checked} from './repairs.js';
import type {Checker, Suspect} from './types.js';

/** More causes than this in one case are left to shrinking. */
const MAX_REPAIR_ROUNDS = 6;

/**
 * Takes a failing case apart into its causes, without shrinking. Each repair that cures a difference names one cause,
 * and the search goes on in the repaired case. So what is left over is heard, however many known bugs stand before it.
 * `startOnControl` is the control's result for the case, where the caller has it.
 */
export async function findSuspects(checker: Checker, start: Checked, startOnControl?: CheckResult): Promise<Suspect[]> {
  const suspects: Suspect[] = [];
  const hasBaseline = checker.controlFor(start.testCase.target)?.isBaseline ?? false;
  let current = start;
  for (let round = 0; current.result.differences.length > 0; round++) {
    const needsControl =
      hasBaseline || current.result.differences.some(({conclusive, check}) => !conclusive || check === 'crash');
    const atHand = round === 0 ? startOnControl : undefined;
    const onControl = needsControl ? (atHand ?? (await checkOnControl(checker, current.testCase))) : undefined;
    const all = current.result.differences.map(difference => suspectOf(current, difference, onControl, hasBaseline));
    const isSettled = ({inBaseline, difference}: Suspect): boolean => inBaseline || difference.conclusive === true;
    const isRepeat = ({difference}: Suspect): boolean =>
      suspects.some(earlier => isSettled(earlier) && earlier.difference.symptom === difference.symptom);
    const blame = async (suspect: Suspect): Promise<Suspect> =>
      suspect.passesOnControl ? {...suspect, edit: await editToBlame(checker, suspect, onControl)} : suspect;
    for (const settled of all.filter(each => isSettled(each) && !isRepeat(each))) suspects.push(await blame(settled));

    const [suspect, ...others] = all.filter(each => !isSettled(each));
    if (!suspect) break;
    const {testCase, difference, passesOnControl} = suspect;
    const failing = {testCase, result: current.result};
    const repairs = round < MAX_REPAIR_ROUNDS ? await repairsFor(checker, testCase, difference, passesOnControl) : [];
    const repaired = await checkRepaired(checker, failing, repairs, onlyHang(difference));
    if (!repaired) {
      const asked = await blame(suspect);
      const change = passesOnControl && !asked.edit ? await changeFromControl(checker, testCase) : undefined;
      return [...suspects, {...asked, change, others: others.map(other => other.difference)}];
    }

    if (!sameFailure(repaired.result, difference)) {
      const {repair, before} = await findCure(checker, failing, difference, repaired.applied);
      suspects.push({
        ...suspect,
        testCase: before.testCase,
        difference: sameFailure(before.result, difference) ?? difference,
        repair,
        // One trigger and one symptom on both: the values differ only because something else in the program does.
        inBaseline: hasBaseline && onControl !== undefined && sameFailure(onControl, difference) !== undefined,
      });
    }
    current = repaired;
  }
  return suspects;
}

function suspectOf(
  checked: Checked,
  difference: Difference,
  onControl: CheckResult | undefined,
  hasBaseline: boolean,
): Suspect {
  return {
    testCase: pinned(checked.testCase, difference),
    difference,
    passesOnControl:
      onControl !== undefined && isFreeOf(onControl, difference) && !compiledLess(onControl, checked.result),
    inBaseline: hasBaseline && onControl !== undefined && failsInTheSameWay(onControl, difference),
    others: [],
  };
}
