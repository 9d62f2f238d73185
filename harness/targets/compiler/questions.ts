// What a search for cases asks of a child process, short of a whole check.
import type {CheckResult} from '../../case/types.js';
import type {CheckRequest, Phase} from '../types.js';
import {failureDifference} from './output-checks.js';
import {InvalidCase, ReferenceComparison, type SideRunner} from './reference-comparison.js';
import {Runner} from './runner.js';
import {type Toolchain, TransformFailure} from './toolchain.js';
import type {RunResult} from './trace.js';

type Enter = (phase: Phase) => void;

/** Compiles the case and runs nothing. */
export async function printedCode(toolchain: Toolchain, enter: Enter): Promise<CheckResult> {
  enter('compiler');
  try {
    return {verdict: 'same', differences: [], artifacts: {'compiled.js': toolchain.compiledCase()}};
  } catch (error) {
    if (!(error instanceof TransformFailure)) throw error;
    return {verdict: 'differs', differences: [failureDifference(error)]};
  }
}

/** Runs the case without the compiler, plainly and under StrictMode. Throws `InvalidCase` if it is seen to break a rule. */
export async function keepsRules(request: CheckRequest, toolchain: Toolchain, enter: Enter): Promise<CheckResult> {
  enter('reference');
  const graph = await toolchain.reference();
  // StrictMode does nothing in production.
  const build = 'development';
  const runner = new Runner({settings: request.settings, build, driver: 'harness/targets/compiler/rules.page.js'});
  const shown: string[] = [];
  let comparison: ReferenceComparison | undefined;
  for (const strict of [false, true]) {
    const play = async (run: Parameters<SideRunner['play']>[0]): Promise<RunResult> => {
      const result = await runner.run({...run, build, strict});
      if (result.brokenRule) throw new InvalidCase(result.brokenRule);
      shown.push(JSON.stringify(result.trace.steps.map(({dom, value, thrown}) => [dom, value, thrown])));
      return result;
    };
    comparison = await ReferenceComparison.open(request, {play, isolate: () => runner.isolate()}, enter, graph);
  }
  if (shown[0] !== shown[1]) throw new InvalidCase('it shows something else under StrictMode');
  return {verdict: 'same', differences: [], activity: comparison?.activity()};
}
