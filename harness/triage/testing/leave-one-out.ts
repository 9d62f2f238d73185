import type {CheckResult, Difference} from '../../case/types.js';
import {expectedChecks, releaseUnderTest} from '../../corpus/expectations.js';
import type {CorpusEntry} from '../../corpus/types.js';
import {fatalCheckOf} from '../entry-runs.js';
import {KnownBugs} from '../known-bugs.js';
import {reduceSuspect} from '../reduce.js';
import {curingAlone} from '../repairs.js';
import {Triage} from '../triage.js';
import type {Checker, Suspect} from '../types.js';

export interface LeftOut {
  /** How many entries fail on these subjects, and so were left out in turn. */
  tried: number;
  /** A line for each entry that one of another cause took for its own bug, or that is too large to match its own. */
  faults: string[];
}

/**
 * Leaves each entry out of the corpus in turn, and asks triage about its case as
 * if the bug were new. Without `shrinks`, the case counts as shrunk already, which saves nearly all of the time.
 */
export async function leaveEachOut(checker: Checker, shrinks = false): Promise<LeftOut> {
  const outcome: LeftOut = {tried: 0, faults: []};
  for (const entry of checker.entries) {
    if (checksOf(checker, entry).length === 0) continue;
    const result = await checkEntry(checker, entry);
    if (result.verdict !== 'differs') continue;
    outcome.tried++;
    // An entry of the same cause would rightly claim the case, and so hide a wrong claim behind its own.
    const without = {...checker, entries: checker.entries.filter(({cause}) => cause !== entry.cause)};
    const claims = [];
    for (const difference of ownDifferences(result)) {
      const claim = await claimOn(without, entry, {...result, differences: [difference]}, shrinks);
      if (claim) claims.push(`${entry.name}: ${claim}`);
    }
    const isConclusive = result.differences.every(({conclusive}) => conclusive);
    if (!isConclusive || claims.length === result.differences.length) outcome.faults.push(...new Set(claims));
  }
  return outcome;
}

function checksOf({subjects}: Checker, {pragmas, testCase}: CorpusEntry): string[] {
  return expectedChecks(pragmas.fails, releaseUnderTest(testCase.target, subjects));
}

/** As triage runs it, so that the two share one result. */
export function checkEntry(checker: Checker, entry: CorpusEntry): Promise<CheckResult> {
  return checker.check(entry.testCase, {only: fatalCheckOf(checksOf(checker, entry))});
}

/** A case may well show another bug's conclusive symptom beside its own, as many pages show needless separators. */
function ownDifferences({differences}: CheckResult): Difference[] {
  const open = differences.filter(({conclusive}) => !conclusive);
  return open.length > 0 ? open : differences;
}

async function claimOn(
  checker: Checker,
  entry: CorpusEntry,
  result: CheckResult,
  shrinks: boolean,
): Promise<string | undefined> {
  const triage = new Triage(checker);
  const [first, ...rest] = await triage.takeApart({testCase: entry.testCase, result});
  const causes = first ? [first, ...rest.filter(({suspect}) => !suspect.difference.conclusive)] : [];
  for (const {suspect, known} of causes) {
    if (known) return `claimed by ${known.name}, through ${suspect.repair?.name ?? 'its symptom'}`;
    if (suspect.difference.conclusive) continue;
    // The entry's own repair may have cured it. A new bug would have none, and would go on to be shrunk and matched.
    const shrunk = shrinks ? await reduceSuspect(checker, suspect, {}) : suspect;
    const claimant = await claimantOfShrunk(checker, triage, {...shrunk, repair: undefined});
    if (claimant) return `claimed by ${claimant.name}, once shrunk`;
    const alone = new KnownBugs({...checker, entries: [entry]});
    if (shrinks && !suspect.repair && entry.pragmas.repair.length === 0 && !(await alone.matching(shrunk))) {
      return `does not match its own shrunk form:\n${shrunk.testCase.source}`;
    }
  }
  return undefined;
}

async function claimantOfShrunk(
  checker: Checker,
  {knownBugs}: Triage,
  suspect: Suspect,
): Promise<CorpusEntry | undefined> {
  const repair = await curingAlone(checker, suspect);
  const cured = repair && (await knownBugs.explaining({...suspect, repair}));
  return cured ?? (await knownBugs.matching(suspect))?.entry;
}

/** Every round asks about the same entries again. */
export function rememberingResults(checker: Checker): Checker {
  const results = new Map<string, Promise<CheckResult>>();
  return {
    ...checker,
    check(testCase, variant) {
      const key = JSON.stringify([testCase.source, variant?.only, variant?.artifacts, variant?.settings]);
      if (!results.has(key)) results.set(key, checker.check(testCase, variant));
      return results.get(key) as Promise<CheckResult>;
    },
  };
}
