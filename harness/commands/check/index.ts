import path from 'node:path';
import pLimit from 'p-limit';
import {InputError} from '../../case/errors.js';
import {readCasesAt, type ReadOutcome} from '../../case/find.js';
import {readPragmas} from '../../case/pragmas.js';
import type {Case, CheckResult, Difference} from '../../case/types.js';
import {warningOfAddedChecks} from './added-checks.js';
import {expectedChecks, releaseUnderTest} from '../../corpus/expectations.js';
import type {CorpusEntry} from '../../corpus/types.js';
import {checkOnControl, failsInTheSameWay} from '../../triage/evidence.js';
import type {Child} from '../../execution/processes/child.js';
import {openChecker, type PoolChecker} from '../../triage/pool-checker.js';
import type {CheckOptions} from '../../options/schema.js';
import {Pool} from '../../execution/processes/pool.js';
import {settingsFrom, versionsOf, withRecorded} from '../../options/settings.js';
import {noCounts} from '../../runs/statistics.js';
import type {CaseReport, CheckReport} from '../../runs/types.js';

export interface CheckCasesOptions extends CheckOptions {
  /** The entries that may explain differences. */
  entries?: readonly CorpusEntry[];
  /** Run each case on the subjects that it records, where the options name none. */
  recordedSubjects?: boolean;
}

export async function checkPaths(paths: readonly string[], options: CheckCasesOptions): Promise<CheckReport> {
  const cases = new Map<string, ReadOutcome>();
  for (const given of paths) {
    const found = await readCasesAt(given);
    if (found.length === 0)
      found.push({file: given, problem: `${given}: no case files there (.js, .jsx, .ts, .tsx, .mjs or .mts)`});
    for (const outcome of found)
      if (!cases.has(path.resolve(outcome.file))) cases.set(path.resolve(outcome.file), outcome);
  }
  return checkCases([...cases.values()], options);
}

/** Checks cases as they stand. A file that is no case gets the verdict `invalid`, and stops nothing. */
export async function checkCases(
  cases: readonly ReadOutcome[],
  options: CheckCasesOptions,
  started?: Child,
): Promise<CheckReport> {
  const start = performance.now();
  const pool = new Pool(options.jobs, started);
  const checkers = new Map<string, Promise<CaseChecker>>();
  const checkerFor = (testCase: Case): Promise<CaseChecker> => {
    const own = optionsFor(testCase, options);
    const key = JSON.stringify([testCase.target, {...own, entries: undefined}]);
    if (!checkers.has(key)) checkers.set(key, openCaseChecker(pool, own, testCase, options.entries ?? []));
    return checkers.get(key) as Promise<CaseChecker>;
  };

  try {
    const reports = await pLimit(pool.jobs).map(cases, async (outcome): Promise<CaseReport> => {
      if ('problem' in outcome) return badInput(outcome.file, outcome.problem);
      return checkOne(await checkerFor(outcome.testCase), outcome.file, outcome.testCase);
    });
    const counts = noCounts();
    for (const {verdict} of reports) counts[verdict]++;
    const [first] = checkers.values();
    const {subjects} = first ? (await first).checker : await settingsFrom(options);
    const seconds = Math.round(performance.now() - start) / 1000;
    return {format: 1, seconds, subjects: versionsOf(subjects), counts, cases: reports};
  } finally {
    await pool.close();
  }
}

/** The options that a case records, such as its mode, are part of the case. Its subjects are only where it was seen. */
export function optionsFor(testCase: Case, options: CheckCasesOptions): CheckOptions {
  const {recorded = {}} = readPragmas(testCase);
  const applying = options.recordedSubjects ? recorded : {...recorded, compiler: undefined, react: undefined};
  return withRecorded(options, applying, path.dirname(testCase.path));
}

interface CaseChecker {
  checker: PoolChecker;
  nameOfKnown(testCase: Case, result: CheckResult, difference: Difference): Promise<string | null>;
}

async function openCaseChecker(
  pool: Pool,
  options: CheckOptions,
  {target}: Case,
  entries: readonly CorpusEntry[],
): Promise<CaseChecker> {
  const checker = await openChecker(pool, options, [target], entries);
  if (entries.length === 0) return {checker, nameOfKnown: async () => null};
  // Triage is slow to load, and a passing case needs none of it.
  let lookUp: Promise<CaseChecker['nameOfKnown']> | undefined;
  const load = async (): Promise<CaseChecker['nameOfKnown']> =>
    (await import('../../triage/look-up.js')).corpusLookUp(checker);
  return {checker, nameOfKnown: async (...question) => (await (lookUp ??= load()))(...question)};
}

function badInput(file: string, reason: string): CaseReport {
  return {file, verdict: 'invalid', differences: [], reason, badInput: true};
}

async function checkOne({checker, nameOfKnown}: CaseChecker, file: string, testCase: Case): Promise<CaseReport> {
  let result: CheckResult;
  try {
    result = await checker.check(testCase);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = error.message.replaceAll(testCase.path, () => file);
    return badInput(file, message.includes(file) ? message : `${file}: ${message}`);
  }
  const [pragmas, release] = [readPragmas(testCase), releaseUnderTest(testCase.target, checker.subjects)];
  const declared = expectedChecks(pragmas.fails, release);
  const asksBaseline = result.verdict === 'differs' && checker.controlFor(testCase.target)?.isBaseline;
  const onBaseline = asksBaseline ? await checkOnControl(checker, testCase) : undefined;
  const differences = [];
  for (const difference of result.differences) {
    differences.push({
      ...difference,
      known: await nameOfKnown(testCase, result, difference),
      declared: declared.includes(difference.check),
      inBaseline: onBaseline && failsInTheSameWay(onBaseline, difference),
    });
  }
  const {verdict, reason, warnings, waived} = result;
  const report = {file, verdict, differences, reason, warnings, waived};
  // Here only its expectations tell an entry from any other case.
  return pragmas.fails.length > 0 ? warningOfAddedChecks(report, testCase, release) : report;
}
