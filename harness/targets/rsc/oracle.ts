import type {File} from '@babel/types';
import {InputError} from '../../case/errors.js';
import {entryProperty, findEntryPoint, parseCase} from '../../case/parse.js';
import {readPragmas, withPragmas} from '../../case/pragmas.js';
import type {Build, Case, CheckResult, Difference} from '../../case/types.js';
import {guardLoops} from '../../execution/loop-guard.js';
import {loadGraph} from '../../execution/modules/graph.js';
import {PageLost} from '../../execution/types.js';
import {releaseOf} from '../../subjects/versions.js';
import {MAX_RESOURCES} from '../ssr/limits.js';
import {lostPageResult} from '../ssr/oracle.js';
import {CannotCheck} from '../ssr/page-renders.js';
import type {CheckRequest, Oracle, Phase} from '../types.js';
import {directiveFault, markedFunctions, withMarks} from './app/directives.js';
import {flightAppOf} from './app/flight-app.js';
import {CHECKS} from './checks/index.js';
import type {Scenario} from './checks/types.js';
import {schedulesFor} from './default-schedules.js';
import {differencesIn} from './differences.js';
import {withoutProbes} from './markup.js';
import {flightPlanOf, type FlightStep} from './plan.js';
import {Renders} from './renders.js';
import {printFlightSchedule, readFlightSchedule} from './schedule.js';
import {flightTimelineOf} from './timeline.js';
import {refuse} from './validity.js';

const BUILDS: Build[] = ['production', 'development'];

type CaseScenario = Scenario & {schedule: FlightStep[]};

export const checkRsc: Oracle = async (request, report) => {
  let phase: Phase = 'harness';
  const enter = (next: Phase): void => report((phase = next));
  const opened: Renders[] = [];
  try {
    const file = parseCase(request.testCase);
    const {build} = readPragmas(request.testCase);
    for (const each of build ? [build] : BUILDS) opened.push(await openRenders(request, file, each, enter));
    return await checkScenarios(request, file, opened);
  } catch (error) {
    if (error instanceof CannotCheck) return {verdict: error.verdict, differences: [], reason: error.message};
    if (error instanceof PageLost) return lostPageResult(error, phase);
    throw error;
  } finally {
    enter('harness');
    for (const renders of opened) await renders.close();
  }
};

export async function openRenders(
  request: CheckRequest,
  file: File,
  build: Build,
  enter: (phase: Phase) => void,
): Promise<Renders> {
  const {testCase, settings} = request;
  const {aliases, overrides, chrome, subjects} = settings;
  // Before the case runs, so that a bad step is bad input even in a case that does not load.
  readFlightSchedule(testCase.path, file);
  const fault = directiveFault(file);
  if (fault) refuse(fault);
  const marked = markedFunctions(file);
  const source = withMarks(testCase.source, marked);
  const graph = guardLoops(await loadGraph({testCase: {...testCase, source}, aliases, overrides, build}));
  const modules = marked.filter(({side}) => side === 'client').map(({name}) => name);
  return new Renders({
    app: flightAppOf(graph, modules, build, releaseOf(subjects.react)),
    react: subjects.react,
    chrome,
    enter,
  });
}

export async function scenariosOf({path}: Case, file: File, renders: Renders): Promise<CaseScenario[]> {
  const names = {keys: [...(await renders.entry()).keys], modules: renders.app.modules};
  if (names.keys.length > MAX_RESOURCES) {
    throw new InputError(`${path}: it has ${names.keys.length} resources; the limit is ${MAX_RESOURCES}`);
  }
  const schedules = schedulesFor(readFlightSchedule(path, file, names), names);
  return schedules.map(schedule => ({renders, schedule, plan: flightPlanOf(schedule, names.keys, names.modules)}));
}

async function checkScenarios(
  {testCase, only, artifacts}: CheckRequest,
  file: File,
  opened: Renders[],
): Promise<CheckResult> {
  const scenarios: CaseScenario[] = [];
  for (const renders of opened) scenarios.push(...(await scenariosOf(testCase, file, renders)));
  const found = new Map<string, {difference: Difference; scenario: CaseScenario}>();
  for (const scenario of scenarios) {
    for (const difference of await differencesIn(scenario, only)) {
      if (!found.has(difference.symptom)) found.set(difference.symptom, {difference, scenario});
    }
  }
  const rankOf = ({check}: Difference): number => CHECKS.findIndex(({name}) => name === check) + 1 || Infinity;
  const ranked = [...found.values()].sort((a, b) => rankOf(a.difference) - rankOf(b.difference) || 0);
  const differences: Difference[] = [];
  for (const {difference, scenario} of ranked) {
    const {renders, plan} = scenario;
    const timeline = flightTimelineOf(plan, renders.app.build, await renders.recording(plan));
    differences.push({
      ...difference,
      timeline,
      ...(scenarios.length > 1 && {pinnedSource: pinned(testCase, file, scenario)}),
    });
  }
  const shown = (ranked[0]?.scenario ?? scenarios[0]) as Scenario;
  const waived = [...new Set(opened.flatMap(({waivers}) => [...waivers]))];
  const {shellError} = await shown.renders.direct();
  return {
    verdict: differences.length > 0 ? 'differs' : 'same',
    differences,
    ...(shellError && {warnings: [`the shell throws, so there is no page to compare: ${shellError.message}`]}),
    ...(waived.length > 0 && {waived}),
    ...(artifacts && {artifacts: await artifactsOf(shown)}),
  };
}

/** The source with one schedule and one build written in. */
function pinned(testCase: Case, file: File, {schedule, renders}: CaseScenario): string {
  const {source} = testCase;
  const list = printFlightSchedule(schedule);
  const old = entryProperty(file, 'schedule')?.value;
  const end = findEntryPoint(file)?.properties.at(-1)?.end;
  let scheduled = source;
  if (old) scheduled = source.slice(0, old.start ?? 0) + list + source.slice(old.end ?? 0);
  else if (end) scheduled = `${source.slice(0, end)}, schedule: ${list}${source.slice(end)}`;
  return withPragmas(scheduled, {...readPragmas(testCase), build: renders.app.build});
}

async function artifactsOf({renders, plan}: Scenario): Promise<Record<string, string>> {
  const bytes = (await renders.recording(plan)).writes.flat().map(({text}) => Buffer.from(text, 'latin1'));
  return {
    'flight.txt': Buffer.concat(bytes).toString(),
    'flight.html': withoutProbes((await renders.throughFlight(plan)).html ?? ''),
    'direct.html': withoutProbes((await renders.direct(plan)).html ?? ''),
  };
}
