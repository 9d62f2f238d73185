import type {Schedule} from '../../case/schedule.js';
import type {Case} from '../../case/types.js';
import type {ModuleGraph} from '../../execution/modules/types.js';
import {checkCompiled} from '../compiler/check.js';
import {Runner} from '../compiler/runner.js';
import type {App} from '../ssr/app/types.js';
import type {Oracle} from '../types.js';
import {type FullstackRun, RECOVERED, type Settlements} from './types.js';

export const PAGE = {driver: 'harness/targets/fullstack/driver.page.js', library: ['react-dom/server.browser']};

const ONLY_SOURCE_RECOVERS = 'hydration reported an error without the compiler, and none with it';

/** Both sides meet the same React under the same schedule, so a fault of React's own cancels out. */
export const checkFullstack: Oracle = async (request, enter) => {
  const {testCase, settings, only} = request;
  const schedule = await scheduleOf(testCase);
  const settlements = settlementsOf(schedule);
  /** The source first, and then the compiled code, if that is any different. */
  const apps = new Map<ModuleGraph, App>();
  const waived = new Set<string>();
  let sourceRecovers = false;
  const checked = await checkCompiled(request, enter, ({build = 'development', strict = false}, reference) => {
    const runner = new Runner({settings, build, ...PAGE});
    runner.isolateIfImporting(reference);
    return {
      async play(run) {
        apps.set(run.graph, {graph: run.graph, build, strict});
        const played = await runner.run<FullstackRun>({...run, build, strict, settlements});
        const hydration = played.trace.steps.find(({check}) => check === 'hydration');
        // The fault is then the page's or React's, and an update that passes by a kept element may rightly avoid it.
        if (run.graph === reference) sourceRecovers = hydration?.value === RECOVERED;
        else if (sourceRecovers && hydration && hydration.value !== RECOVERED) {
          hydration.value = RECOVERED;
          waived.add(ONLY_SOURCE_RECOVERS);
        }
        return played;
      },
      isolate: () => runner.isolate(),
    };
  });
  const result = waived.size > 0 ? {...checked, waived: [...waived]} : checked;
  const [source, compiled] = apps.values();
  const isWanted = only === undefined || only === 'bytes' || only === 'hydration';
  if (result.verdict !== 'same' || schedule.length === 0 || !isWanted || !source || !compiled) return result;
  const {compareUnderSchedule} = await import('./scheduled.js');
  const options = {react: settings.subjects.react, chrome: settings.chrome, enter};
  const {difference, waived: reason} = await compareUnderSchedule([source, compiled], schedule, options);
  if (difference) return {...result, verdict: 'differs', differences: [difference]};
  return reason === undefined ? result : {...result, waived: [...waived, reason]};
};

async function scheduleOf(testCase: Case): Promise<Schedule> {
  if (!testCase.source.includes('schedule')) return [];
  const [{findEntryPoint, parseCase}, {readSchedule}] = await Promise.all([
    import('../../case/parse.js'),
    import('../../case/schedule.js'),
  ]);
  const entry = findEntryPoint(parseCase(testCase));
  return (entry && readSchedule(testCase.path, entry)) ?? [];
}

/** The order of the data, which the steps that every fullstack case takes follow too. */
export function settlementsOf(steps: Schedule): Settlements {
  return {
    ready: steps.flatMap(step => (step.kind === 'ready' ? step.keys : [])),
    groups: steps.flatMap(step => (step.kind === 'settle' ? [step.keys] : [])),
  };
}
