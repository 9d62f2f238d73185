import {bundleScript, type Script} from '../../execution/script.js';
import type {Oracle} from '../types.js';
import {appOf} from './app/app-of.js';
import {appSideRunner} from './app/runner.js';
import {checkCompiled} from './check.js';
import {rememberingRuns} from './recent-runs.js';
import {Runner} from './runner.js';

const HAS_EVENTS = /FIXTURE_ENTRYPOINT[^]*\bevents\b["']?\s*[:,}]/;

let eventsScript: Script | undefined;

export const checkCompiler: Oracle = (request, enter) =>
  checkCompiled(request, enter, ({build = 'development', strict = false}, reference) => {
    const app = appOf(request);
    if (app) return appSideRunner(request.settings, app, build, strict);
    const extras = HAS_EVENTS.test(request.testCase.source) ? [(eventsScript ??= loadEvents())] : [];
    const runner = new Runner({
      settings: request.settings,
      build,
      driver: 'harness/targets/compiler/driver.page.js',
      extras,
    });
    runner.isolateIfImporting(reference);
    const {subjects, chrome} = request.settings;
    return rememberingRuns({play: run => runner.run({...run, build, strict}), isolate: () => runner.isolate()}, [
      subjects.react,
      chrome,
      build,
      strict,
    ]);
  });

function loadEvents(): Script {
  const {name, text} = bundleScript('harness/targets/compiler/events.page.js');
  return {name, text: `globalThis.lockstepEvents = (function () {${text}\nreturn pageExports;})();`};
}
