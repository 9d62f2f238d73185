import type {Schedule} from '../../case/schedule.js';
import type {Case} from '../../case/types.js';
import {checkCompiled} from '../compiler/check.js';
import {Runner} from '../compiler/runner.js';
import type {Oracle} from '../types.js';
import type {FullstackRun, Settlements} from './types.js';

export const PAGE = {driver: 'harness/targets/fullstack/driver.page.js', library: ['react-dom/server.browser']};

/** Both sides meet the same React under the same schedule, so a fault of React's own cancels out. */
export const checkFullstack: Oracle = async (request, enter) => {
  const settlements = settlementsOf(await scheduleOf(request.testCase));
  return checkCompiled(request, enter, ({build = 'development', strict = false}, reference) => {
    const runner = new Runner({settings: request.settings, build, ...PAGE});
    runner.isolateIfImporting(reference);
    return {
      play: run => runner.run<FullstackRun>({...run, build, strict, settlements}),
      isolate: () => runner.isolate(),
    };
  });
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

/** Only the order of the data bears on compiled code. The other steps of a schedule are checked and left out. */
export function settlementsOf(steps: Schedule): Settlements {
  return {
    ready: steps.flatMap(step => (step.kind === 'ready' ? step.keys : [])),
    groups: steps.flatMap(step => (step.kind === 'settle' ? [step.keys] : [])),
  };
}
