import type {Case, CheckResult, Difference} from '../case/types.js';
import {TARGETS} from '../targets/index.js';
import {changeFromControl} from './change.js';
import {blamed} from './edit.js';
import {checkOnControl, failsInTheSameWay, isFreeOf, sameFailure, tryCheck} from './evidence.js';
import {checkRepaired, repairsFor, type Checked} from './repairs.js';
import type {Checker, Suspect} from './types.js';

export interface Reduced extends Suspect {
  /** False when the budget or the signal ended it early. */
  complete: boolean;
  /** A few of the cases on the way, smallest first, for when the last does not fail again. */
  onTheWay: Case[];
}

export interface ReduceOptions {
  signal?: AbortSignal;
  /** Without it, a wrong value may move from a handler to the page, so that one cause ends as one case. */
  keepCheck?: boolean;
}

/** Each check that hangs costs a child process. */
const MAX_CHECKS_FOR_A_HANG = 150;
/** A hang is shrunk under a short limit, so one that is only very slow can shrink too far for the full limit. */
const SHARES_OF_THE_WAY = [0.75, 0.5, 0.25];

/** Shrinks a suspect, and holds its cause fixed: it may not slide into a known bug, nor into one of the baseline's. */
export async function reduceSuspect(
  checker: Checker,
  suspect: Suspect,
  {signal, keepCheck}: ReduceOptions,
): Promise<Reduced> {
  const {target} = suspect.testCase;
  const only = suspect.difference.check;
  const hasBaseline = checker.controlFor(target)?.isBaseline ?? false;
  const differences = new Map<string, Difference>();
  const accepted: Case[] = [];
  let {passesOnControl} = suspect;

  async function stillFails(testCase: Case): Promise<boolean> {
    const result = await tryCheck(checker, testCase, {only});
    const difference = sameFailure(result, suspect.difference);
    if (!difference || (keepCheck && difference.check !== only)) return false;
    const onControl = await withoutCause(testCase);
    const controlPasses = onControl !== undefined && isFreeOf(onControl, difference);
    if (onControl && !controlPasses && (passesOnControl || failsInTheSameWay(onControl, difference))) return false;
    if (!difference.conclusive && !(await answersToSameRepair({testCase, result}, difference))) return false;
    passesOnControl ||= controlPasses;
    differences.set(testCase.source, difference);
    accepted.push(testCase);
    return true;
  }

  /** The case on a subject that lacks the bug, if there is one. */
  async function withoutCause(testCase: Case): Promise<CheckResult | undefined> {
    if (suspect.edit) return tryCheck(checker, testCase, {only, settings: {subjects: suspect.edit.subjects}});
    return passesOnControl || hasBaseline ? checkOnControl(checker, testCase, only) : undefined;
  }

  async function answersToSameRepair(checked: Checked, difference: Difference): Promise<boolean> {
    const repairs = suspect.repair
      ? [suspect.repair]
      : await repairsFor(checker, checked.testCase, difference, passesOnControl);
    const repaired = await checkRepaired(checker, checked, repairs, only);
    const cured = repaired !== undefined && !sameFailure(repaired.result, difference);
    return cured === (suspect.repair !== undefined);
  }

  const [{shrink}, reducer] = await Promise.all([import('../shrink/shrink.js'), TARGETS[target].loadReducer()]);
  const maxChecks = only === 'hang' ? MAX_CHECKS_FOR_A_HANG : undefined;
  const {testCase, complete} = await shrink({testCase: suspect.testCase, reducer, stillFails, signal, maxChecks});
  const difference = differences.get(testCase.source) ?? suspect.difference;
  const onTheWay = [
    ...new Set(SHARES_OF_THE_WAY.flatMap(share => accepted[Math.floor(share * accepted.length)] ?? [])),
  ];
  const reduced = {...suspect, testCase, difference, passesOnControl, complete, onTheWay};
  if (signal?.aborted || suspect.repair || suspect.edit || difference.conclusive) return reduced;
  // What the whole case could not tell, since it held a second bug, the small one may.
  const asked = await blamed(checker, reduced);
  const change = passesOnControl && !asked.edit ? await changeFromControl(checker, testCase) : undefined;
  return {...asked, change: change ?? suspect.change};
}
