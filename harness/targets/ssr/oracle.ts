import {InputError} from '../../case/errors.js';
import {hashOf} from '../../case/hash.js';
import {findEntryPoint, parseCase} from '../../case/parse.js';
import {readPragmas, withPragmas} from '../../case/pragmas.js';
import {readSchedule, type Schedule, withSchedule} from '../../case/schedule.js';
import type {Build, Case, CheckResult, Difference} from '../../case/types.js';
import {guardLoops} from '../../execution/loop-guard.js';
import {loadGraph} from '../../execution/modules/graph.js';
import {PageLost} from '../../execution/types.js';
import {releaseOf} from '../../subjects/versions.js';
import type {CheckRequest, Oracle, Phase} from '../types.js';
import {isAdded} from './added.js';
import type {Scenario} from './checks/types.js';
import {differenceOf, type FailureGroup, findFailures} from './differences.js';
import {MAX_RESOURCES} from './limits.js';
import {planOf} from './plan.js';
import {bytesOf} from './server/server.js';
import {CannotCheck, PageRenders} from './page-renders.js';
import {addedSchedules, defaultSchedules} from './default-schedules.js';
import {timelineOf} from './timeline.js';
import {requireReference, requireSoundPage} from './validity.js';

const BUILDS: Build[] = ['development', 'production'];

/** `defaultSchedule` is set when the case has no schedule, and we chose this one for it. */
type CaseScenario = Scenario & {defaultSchedule?: Schedule};
type RendersOf = (build: Build) => Promise<PageRenders>;

export const checkSsr: Oracle = async (request, report) => {
  let phase: Phase = 'harness';
  const enter = (next: Phase): void => report((phase = next));
  const rendersByBuild = new Map<Build, PageRenders>();
  const rendersOf: RendersOf = async build => {
    if (!rendersByBuild.has(build)) rendersByBuild.set(build, await openRenders(request, build, enter));
    return rendersByBuild.get(build) as PageRenders;
  };
  try {
    return await checkScenarios(request, rendersOf, enter);
  } catch (error) {
    if (error instanceof CannotCheck) return {verdict: error.verdict, differences: [], reason: error.message};
    if (error instanceof PageLost) return lostPageResult(error, phase);
    throw error;
  } finally {
    enter('harness');
    for (const renders of rendersByBuild.values()) await renders.close();
  }
};

/** A Chromium page hung or crashed. In jsdom that would end the process, so this gives the verdict that the pool gives then. */
export function lostPageResult({message}: PageLost, phase: Phase): CheckResult {
  if (phase !== 'subject') return {verdict: 'invalid', differences: [], reason: `the reference side ${message}`};
  const symptom = `the side under test ${message}`;
  const check = message === 'never ends' ? 'hang' : 'crash';
  return {
    verdict: 'differs',
    differences: [{check, message: symptom, symptom, fingerprint: hashOf(symptom), detail: ''}],
  };
}

async function openRenders(
  {testCase, settings}: CheckRequest,
  build: Build,
  enter: (phase: Phase) => void,
): Promise<PageRenders> {
  const {aliases, wrapper, overrides, chrome} = settings;
  const graph = guardLoops(await loadGraph({testCase, aliases, wrapper, overrides, build}));
  const app = {graph, build, strict: readPragmas(testCase).strict ?? false};
  return new PageRenders({app, react: settings.subjects.react, chrome, enter});
}

async function checkScenarios(
  request: CheckRequest,
  rendersOf: RendersOf,
  enter: (phase: Phase) => void,
): Promise<CheckResult> {
  const scenarios = await scenariosOf(request, rendersOf);
  const warnings = new Set<string>();
  for (const renders of new Set(scenarios.map(scenario => scenario.renders))) {
    const warning = await requireReference(renders);
    if (warning) warnings.add(warning);
  }
  const groups = await findFailures(scenarios, request.only);
  const suspect = groups.find(({failure}) => !failure.conclusive)?.scenario;
  if (suspect) {
    enter('reference');
    await requireSoundPage(suspect.renders, await rendersOf('development'), suspect.plan);
  }
  const differences: Difference[] = [];
  for (const group of groups) differences.push(await describe(request.testCase, group));
  const shown = groups[0]?.scenario ?? scenarios[0];
  const waived = [...new Set(scenarios.flatMap(({renders}) => [...renders.waivers]))];
  return {
    verdict: differences.length > 0 ? 'differs' : 'same',
    differences,
    ...(warnings.size > 0 && {warnings: [...warnings]}),
    ...(waived.length > 0 && {waived}),
    ...(request.artifacts && shown && {artifacts: await artifactsOf(shown)}),
  };
}

async function scenariosOf({testCase, only, settings}: CheckRequest, rendersOf: RendersOf): Promise<CaseScenario[]> {
  const entryPoint = findEntryPoint(parseCase(testCase));
  const {build} = readPragmas(testCase);
  // Before the case runs, so that a bad step is bad input even in a case that does not load.
  const isScheduled = entryPoint !== undefined && readSchedule(testCase.path, entryPoint) !== undefined;
  const hydrates = only !== 'protocol';
  const scenarios: CaseScenario[] = [];
  for (const each of build ? [build] : BUILDS.slice(0, isScheduled ? 1 : undefined)) {
    const renders = await rendersOf(each);
    const {keys} = renders.entry;
    if (keys.length > MAX_RESOURCES) {
      throw new InputError(`${testCase.path}: it has ${keys.length} resources; the limit is ${MAX_RESOURCES}`);
    }
    const own = entryPoint && readSchedule(testCase.path, entryPoint, keys);
    if (own) scenarios.push({renders, plan: planOf(own, keys), hydrates});
    const chosen = (schedules: Schedule[], added: boolean): CaseScenario[] =>
      schedules.map(defaultSchedule => ({
        renders,
        plan: planOf(defaultSchedule, keys),
        hydrates,
        defaultSchedule,
        isAdded: added,
      }));
    if (!own)
      scenarios.push(
        ...chosen(defaultSchedules(keys), false),
        ...chosen(addedSchedules(renders.entry, releaseOf(settings.subjects.react)), true),
      );
  }
  // A difference names the first schedule that shows it.
  return scenarios.toSorted((a, b) => Number(a.isAdded ?? false) - Number(b.isAdded ?? false));
}

async function describe(testCase: Case, group: FailureGroup<CaseScenario>): Promise<Difference> {
  const {renders, plan, defaultSchedule} = group.scenario;
  const {build} = renders.app;
  const difference = {
    ...differenceOf(group),
    ...((await isAdded(group)) && {added: true}),
    timeline: timelineOf(plan, build, await renders.recording(plan)),
  };
  const entryPoint = defaultSchedule && findEntryPoint(parseCase(testCase));
  if (!entryPoint) return difference;
  const scheduled = withSchedule(testCase.source, entryPoint, defaultSchedule);
  const pinnedSource = build === 'development' ? scheduled : withPragmas(scheduled, {...readPragmas(testCase), build});
  return {...difference, pinnedSource};
}

async function artifactsOf({renders, plan}: Scenario): Promise<Record<string, string>> {
  return {
    'streamed.html': bytesOf(await renders.recording(plan)).toString(),
    'buffered.html': bytesOf(await renders.buffered()).toString(),
  };
}
