import {parseCase} from '../case/parse.js';
import {printFile} from '../case/print.js';
import type {Case, CheckResult, Difference} from '../case/types.js';
import {expectedChecks, releaseUnderTest} from '../corpus/expectations.js';
import type {Subjects} from '../subjects/types.js';
import type {Repair} from '../targets/types.js';
import {TARGETS} from '../targets/index.js';
import {compiledLess, isFreeOf, sameFailure, tryCheck} from './evidence.js';
import type {Checker, Suspect} from './types.js';

export interface Checked {
  testCase: Case;
  result: CheckResult;
}

/** The repairs that the corpus names for these subjects. */
function repairsNamedFor(checker: Checker, testCase: Case, subjects: Subjects): Set<string> {
  const release = releaseUnderTest(testCase.target, subjects);
  const entries = checker.entries.filter(({pragmas}) => expectedChecks(pragmas.fails, release).length > 0);
  return new Set(entries.flatMap(({pragmas}) => pragmas.repair));
}

/** The repairs that may explain a difference, those of known bugs first. */
export async function repairsFor(
  checker: Checker,
  testCase: Case,
  difference: Difference,
  passesOnControl: boolean,
): Promise<Repair[]> {
  const {repairs} = await TARGETS[testCase.target].loadCauses();
  const fitting = repairs.filter(repair => repair.explains(difference));
  const named = repairsNamedFor(checker, testCase, checker.subjects);
  const ofKnownBugs = fitting.filter(({name}) => named.has(name));
  const control = checker.controlFor(testCase.target);
  if (!passesOnControl || !control) return [...ofKnownBugs, ...fitting.filter(({name}) => !named.has(name))];
  // A repair is always wider than its bug. A bug that the control has too cannot explain a case that the control passes.
  const alsoInControl = repairsNamedFor(checker, testCase, control.subjects);
  return ofKnownBugs.filter(({name}) => !alsoInControl.has(name));
}

/** Repaired cases get every check, since they may hold other bugs. But waiting out each hang in full would take minutes. */
export function onlyHang({check}: Difference): string | undefined {
  return check === 'hang' ? check : undefined;
}

export function applyRepairs(testCase: Case, repairs: readonly Repair[]): {testCase: Case; applied: Repair[]} {
  if (repairs.length === 0) return {testCase, applied: []};
  const file = parseCase(testCase);
  const applied = repairs.filter(repair => repair.apply(file));
  return {testCase: applied.length === 0 ? testCase : {...testCase, source: printFile(file)}, applied};
}

/** The case with these repairs, checked. Nothing when no trigger is present, or the result is no evidence. */
export async function checkRepaired(
  checker: Checker,
  before: Checked,
  repairs: readonly Repair[],
  only?: string,
): Promise<(Checked & {applied: Repair[]}) | undefined> {
  const {testCase, applied} = applyRepairs(before.testCase, repairs);
  if (applied.length === 0) return undefined;
  const result = await tryCheck(checker, testCase, {only});
  const judged = result.verdict === 'same' || result.verdict === 'differs';
  return judged && !compiledLess(result, before.result) ? {testCase, result, applied} : undefined;
}

/** Of repairs that together cure a difference, finds the one that does it, and the case just before it is applied. */
export async function findCure(
  checker: Checker,
  start: Checked,
  difference: Difference,
  repairs: readonly Repair[],
): Promise<{repair: Repair; before: Checked}> {
  let [failing, curing, before] = [0, repairs.length, start];
  while (curing - failing > 1) {
    const middle = Math.floor((failing + curing) / 2);
    const tried = await checkRepaired(checker, start, repairs.slice(0, middle), onlyHang(difference));
    if (tried && !sameFailure(tried.result, difference)) curing = middle;
    else [failing, before] = [middle, tried ?? before];
  }
  return {repair: repairs[curing - 1] as Repair, before};
}

/** The repair that cures a small case by itself. Together, repairs sometimes make the compiler decline, which proves nothing. */
export async function curingAlone(
  checker: Checker,
  {testCase, difference, passesOnControl}: Suspect,
): Promise<Repair | undefined> {
  const failing = {testCase, result: await tryCheck(checker, testCase, {only: onlyHang(difference)})};
  for (const repair of await repairsFor(checker, testCase, difference, passesOnControl)) {
    const repaired = await checkRepaired(checker, failing, [repair], onlyHang(difference));
    if (repaired && isFreeOf(repaired.result, difference)) return repair;
  }
  return undefined;
}
