import {parseCase} from '../case/parse.js';
import {printFile} from '../case/print.js';
import type {Case, CheckResult, Difference} from '../case/types.js';
import {isJudged} from '../case/verdict.js';
import {possibleChecks} from '../corpus/earlier-releases.js';
import {expectedChecks, type Release, releaseUnderTest} from '../corpus/expectations.js';
import type {CorpusEntry} from '../corpus/types.js';
import type {Subjects} from '../subjects/types.js';
import type {Repair} from '../targets/types.js';
import {TARGETS} from '../targets/index.js';
import {compiledLess, isFreeOf, sameFailure, tryCheck} from './evidence.js';
import type {Checker, Suspect} from './types.js';

export interface Checked {
  testCase: Case;
  result: CheckResult;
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
  const underTest = releaseUnderTest(testCase.target, checker.subjects);
  const named = entriesNaming(checker, fitting, underTest).filter(
    entry => !passesOnControl || declares(entry, underTest),
  );
  const ofKnownBugs = fitting.filter(repair => named.some(entry => names(entry, repair)));
  const control = checker.controlFor(testCase.target);
  if (!passesOnControl || !control) return [...ofKnownBugs, ...fitting.filter(each => !ofKnownBugs.includes(each))];

  // A repair is always wider than its bug. A bug that the control has too cannot explain a case that the control passes.
  const release = releaseUnderTest(testCase.target, control.subjects);
  const alsoInControl: CorpusEntry[] = [];
  for (const entry of entriesNaming(checker, ofKnownBugs, release)) {
    if (declares(entry, release) || (await failsOn(checker, control.subjects, entry))) alsoInControl.push(entry);
  }
  return ofKnownBugs.filter(repair => !alsoInControl.some(entry => names(entry, repair)));
}

function declares({pragmas}: CorpusEntry, release: Release): boolean {
  return expectedChecks(pragmas.fails, release).length > 0;
}

function names({pragmas}: CorpusEntry, {name}: Repair): boolean {
  return pragmas.repair.includes(name);
}

/** The entries that name one of these repairs, and may fail on this release. */
function entriesNaming({entries}: Checker, repairs: readonly Repair[], release: Release): CorpusEntry[] {
  return [...possibleChecks(entries, release).keys()].filter(entry => repairs.some(repair => names(entry, repair)));
}

const failures = new WeakMap<Subjects, Map<CorpusEntry, Promise<boolean>>>();

/** Whether an entry fails on a control that is older than any release that it names. It is run once. */
function failsOn(checker: Checker, subjects: Subjects, entry: CorpusEntry): Promise<boolean> {
  const byEntry = failures.get(subjects) ?? new Map<CorpusEntry, Promise<boolean>>();
  const fails =
    byEntry.get(entry) ??
    tryCheck(checker, entry.testCase, {settings: {subjects}}).then(({differences}) =>
      differences.some(({conclusive}) => !conclusive),
    );
  failures.set(subjects, byEntry.set(entry, fails));
  return fails;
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
  const judged = isJudged(result.verdict);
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
