import type {Build} from '../../../case/types.js';
import {variablesOf} from '../../../execution/app/define.js';
import {withoutEnvValues} from '../../../execution/app/env.js';
import type {AppGraph} from '../../../execution/app/graph.js';
import type {App} from '../../../execution/app/types.js';
import type {CheckSettings} from '../../types.js';
import type {SideRunner} from '../reference-comparison.js';
import {Runner} from '../runner.js';

/**
 * Runs the sides of a case of an app. Runs share a page, in which React is warm and the app's packages are parsed, and
 * each evaluates all modules afresh. The comparison repeats a difference in new pages before it believes it.
 */
export function appSideRunner(settings: CheckSettings, app: App, build: Build, strict: boolean): SideRunner {
  const options = {settings, build, driver: 'harness/targets/compiler/app/driver.page.js'};
  const [runner, isolated] = [new Runner(options), new Runner(options)];
  isolated.isolate();
  return {
    sharesLibraries: true,
    isolate: () => runner.isolate(),
    async play(run, inNewPage) {
      const {packages, ...graph} = run.graph as AppGraph;
      const result = await (inNewPage ? isolated : runner).run({...run, graph, build, strict}, packages && [packages]);
      const {trace, firstError, unanswered} = result;
      return {...result, ...withoutEnvValues({trace, firstError, unanswered}, variablesOf(app))};
    },
  };
}
