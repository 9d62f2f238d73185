import {readText} from '../../../case/read.js';
import type {CheckResult} from '../../../case/types.js';
import {entryExplainingAll, type Triage} from '../../../triage/triage.js';
import type {Checker, CheckVariant} from '../../../triage/types.js';
import type {CompilerBug} from '../types.js';
import type {Overrides, Remedy} from './remedy.js';

/** A difference in the user's code, and the means to try it again. */
export interface BugQuestion {
  result: CheckResult;
  /** The modules that may hold the trigger. */
  files: readonly string[];
  /** What stands in for the user's modules already. */
  overrides: Overrides;
  check(overrides: Overrides, variant?: CheckVariant): Promise<CheckResult>;
}

/**
 * The known compiler bug behind a difference in the user's code, if there is one. Triage repairs the text that it is
 * given, and the trigger is in a module that the case imports. So we give it that module in place of the case, and run
 * the case with each repaired text standing in for the module.
 */
export async function knownCompilerBug(
  {result, files, overrides, check}: BugQuestion,
  {checker, triage}: {checker: Checker; triage: Triage},
): Promise<{bug: CompilerBug; repairs: Remedy['repairs']} | undefined> {
  const moduleChecker: Checker = {
    ...checker,
    check: ({path, source}, variant) => check({...overrides, [path]: source}, variant),
  };
  const differences = result.differences.map(difference => ({...difference, pinnedSource: undefined}));
  for (const file of new Set(files)) {
    const testCase = {path: file, source: overrides[file] ?? readText(file), target: 'compiler' as const};
    const causes = await triage.takeApart({testCase, result: {...result, differences}}, undefined, moduleChecker);
    const entry = await entryExplainingAll(causes);
    if (!entry) continue;
    const repairs = causes.flatMap(({suspect: {repair}}) => (repair ? [{file, repair}] : []));
    return {bug: {name: entry.name, description: entry.description, report: entry.pragmas.report}, repairs};
  }
  return undefined;
}
