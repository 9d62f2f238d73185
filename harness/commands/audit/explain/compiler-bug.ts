import {readText} from '../../../case/read.js';
import type {Case, CheckResult} from '../../../case/types.js';
import type {CorpusEntry} from '../../../corpus/types.js';
import {entryExplainingAll} from '../../../triage/triage.js';
import type {Checker} from '../../../triage/types.js';
import type {AuditContext} from '../check-component.js';

/**
 * The known compiler bug behind a difference in the user's code, if there is one. Triage repairs the text that it is
 * given, and the trigger is in a module that the case imports. So we give it that module in place of the case, and run
 * the case with each repaired text standing in for the module.
 */
export async function knownCompilerBug(
  testCase: Case,
  result: CheckResult,
  files: readonly string[],
  {checker, triage}: AuditContext,
): Promise<CorpusEntry | undefined> {
  const moduleChecker: Checker = {
    ...checker,
    check: ({path, source}, variant) =>
      checker.check(testCase, {...variant, settings: {...variant?.settings, overrides: {[path]: source}}}),
  };
  const differences = result.differences.map(difference => ({...difference, pinnedSource: undefined}));
  for (const file of new Set(files)) {
    const module = {...testCase, path: file, source: readText(file)};
    const causes = await triage.takeApart(
      {testCase: module, result: {...result, differences}},
      undefined,
      moduleChecker,
    );
    const entry = await entryExplainingAll(causes);
    if (entry) return entry;
  }
  return undefined;
}
