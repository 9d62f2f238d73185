import type {Case, CheckResult, Difference} from '../case/types.js';
import {isJudged} from '../case/verdict.js';
import {THE_COMPILER} from '../execution/processes/death.js';
import {unlessClosed} from '../execution/processes/pool.js';
import type {RunFolder} from '../runs/run-folder.js';
import type {Finding} from '../runs/types.js';
import {compilerLabel, otherCompilers} from '../subjects/resolve.js';
import {testsCompiler} from '../targets/index.js';
import {curingFlags} from '../triage/cures.js';
import {failsInTheSameWay, tryCheck} from '../triage/evidence.js';
import {firstBadVersion} from '../triage/first-bad.js';
import type {PoolChecker} from '../triage/pool-checker.js';
import {caseOf} from './confirm.js';

export interface AnnotateOptions {
  checker: PoolChecker;
  folder: RunFolder;
  signal: AbortSignal;
  /** The Chromium that new findings are tried in, if one is at hand. */
  chrome(): Promise<string | undefined>;
}

/** Adds to a saved finding what its reader will ask. If the run ends first, the finding keeps what it has by then. */
export async function annotate(finding: Finding, result: CheckResult, options: AnnotateOptions): Promise<void> {
  const {checker, signal} = options;
  const [testCase, {difference}] = [caseOf(finding), finding];
  const addAll = async (): Promise<void> => {
    if (testsCompiler(finding.target)) finding.sharedWith = await compilersSharing(checker, testCase, difference);
    if (finding.status === 'known') return;
    if (testsCompiler(finding.target)) finding.curedBy = await curingFlags(checker, testCase, result);
    await tryInChromium(finding, options);
    if (finding.regression) finding.firstBadVersion = await firstBadVersion(checker, {testCase, difference}, signal);
  };
  await unlessClosed(addAll());
  options.folder.saveFinding(finding);
}

/** The other installed compilers that fail this case in the same way. */
export async function compilersSharing(
  checker: PoolChecker,
  testCase: Case,
  difference: Difference,
): Promise<string[]> {
  const sharing = [];
  for (const compiler of otherCompilers(checker.subjects.compiler)) {
    const settings = {subjects: {...checker.subjects, compiler}};
    const result = await tryCheck(checker, testCase, {only: difference.check, settings});
    if (failsInTheSameWay(result, difference)) sharing.push(compilerLabel(compiler));
  }
  return sharing;
}

async function tryInChromium(finding: Finding, {checker, chrome: findChrome}: AnnotateOptions): Promise<void> {
  // No DOM has a part in a failure of the compiler itself, and waiting for it again takes long.
  const chrome = finding.difference.symptom.startsWith(`${THE_COMPILER} `) ? undefined : await findChrome();
  if (!chrome) return;
  const {verdict, differences} = await tryCheck(checker, caseOf(finding), {settings: {chrome, closesChrome: true}});
  if (differences.some(({check}) => check === finding.check)) finding.seenIn.push('chromium');
  else if (isJudged(verdict)) finding.notSeenIn.push('chromium');
}
