import {InputError} from '../../case/errors.js';
import {hashOf} from '../../case/hash.js';
import {findEntryPoint, parseCase} from '../../case/parse.js';
import {readPragmas, withPragmas} from '../../case/pragmas.js';
import {readSchedule, type Schedule, withSchedule} from '../../case/schedule.js';
import type {Build, Case, CheckResult, Difference} from '../../case/types.js';
import {guardLoops} from '../../execution/loop-guard.js';
import {loadGraph} from '../../execution/modules/graph.js';
import {PageLost} from '../../execution/types.js';
import type {CheckRequest, Oracle, Phase} from '../types.js';
import type {Trial} from './checks/types.js';
import {differenceOf, type FailureGroup, findFailures} from './differences.js';
import {MAX_RESOURCES} from './limits.js';
import {planOf} from './plan.js';
import {bytesOf} from './server/server.js';
import {NoJudgement, Study} from './study.js';
import {surveySchedules} from './survey.js';
import {timelineOf} from './timeline.js';
import {requireReference, requireSoundPage} from './validity.js';

const BUILDS: Build[] = ['development', 'production'];

/** `surveyed` is its schedule, when the case has none of its own. */
type CaseTrial = Trial & {surveyed?: Schedule};
type StudyOf = (build: Build) => Promise<Study>;

export const checkSsr: Oracle = async (request, report) => {
  let phase: Phase = 'harness';
  const enter = (next: Phase): void => report((phase = next));
  const studies = new Map<Build, Study>();
  const studyOf: StudyOf = async build => {
    if (!studies.has(build)) studies.set(build, await openStudy(request, build, enter));
    return studies.get(build) as Study;
  };
  try {
    return await judge(request, studyOf, enter);
  } catch (error) {
    if (error instanceof NoJudgement) return {verdict: error.verdict, differences: [], reason: error.message};
    if (error instanceof PageLost) return lostPageResult(error, phase);
    throw error;
  } finally {
    enter('harness');
    for (const study of studies.values()) await study.close();
  }
};

/** As the pool judges a process that dies, which is what the same fault does in jsdom. */
function lostPageResult({message}: PageLost, phase: Phase): CheckResult {
  if (phase !== 'subject') return {verdict: 'invalid', differences: [], reason: `the reference side ${message}`};
  const symptom = `the side under test ${message}`;
  const check = message === 'never ends' ? 'hang' : 'crash';
  return {
    verdict: 'differs',
    differences: [{check, message: symptom, symptom, fingerprint: hashOf(symptom), detail: ''}],
  };
}

async function openStudy(
  {testCase, settings}: CheckRequest,
  build: Build,
  enter: (phase: Phase) => void,
): Promise<Study> {
  const {aliases, wrapper, overrides, chrome} = settings;
  const graph = guardLoops(await loadGraph({testCase, aliases, wrapper, overrides, build}));
  const app = {graph, build, strict: readPragmas(testCase).strict ?? false};
  return new Study({app, react: settings.subjects.react, chrome, enter});
}

async function judge(request: CheckRequest, studyOf: StudyOf, enter: (phase: Phase) => void): Promise<CheckResult> {
  const trials = await trialsOf(request, studyOf);
  const warnings = new Set<string>();
  for (const study of new Set(trials.map(trial => trial.study))) {
    const warning = await requireReference(study);
    if (warning) warnings.add(warning);
  }
  const groups = await findFailures(trials, request.only);
  const suspect = groups.find(({failure}) => !failure.conclusive)?.trial;
  if (suspect) {
    enter('reference');
    await requireSoundPage(suspect.study, await studyOf('development'), suspect.plan);
  }
  const differences: Difference[] = [];
  for (const group of groups) differences.push(await describe(request.testCase, group));
  const shown = groups[0]?.trial ?? trials[0];
  return {
    verdict: differences.length > 0 ? 'differs' : 'same',
    differences,
    ...(warnings.size > 0 && {warnings: [...warnings]}),
    ...(request.artifacts && shown && {artifacts: await artifactsOf(shown)}),
  };
}

async function trialsOf({testCase, only}: CheckRequest, studyOf: StudyOf): Promise<CaseTrial[]> {
  const entryPoint = findEntryPoint(parseCase(testCase));
  const {build} = readPragmas(testCase);
  // Before the case runs, so that a bad step is bad input even in a case that does not load.
  const isScheduled = entryPoint !== undefined && readSchedule(testCase.path, entryPoint) !== undefined;
  const hydrates = only !== 'protocol';
  const trials: CaseTrial[] = [];
  for (const each of build ? [build] : BUILDS.slice(0, isScheduled ? 1 : undefined)) {
    const study = await studyOf(each);
    const {keys} = study.entry;
    if (keys.length > MAX_RESOURCES) {
      throw new InputError(`${testCase.path}: it has ${keys.length} resources; the limit is ${MAX_RESOURCES}`);
    }
    const own = entryPoint && readSchedule(testCase.path, entryPoint, keys);
    if (own) trials.push({study, plan: planOf(own, keys), hydrates});
    else
      trials.push(
        ...surveySchedules(keys).map(surveyed => ({study, plan: planOf(surveyed, keys), hydrates, surveyed})),
      );
  }
  return trials;
}

async function describe(testCase: Case, group: FailureGroup<CaseTrial>): Promise<Difference> {
  const {study, plan, surveyed} = group.trial;
  const {build} = study.app;
  const difference = {...differenceOf(group), timeline: timelineOf(plan, build, await study.recording(plan))};
  const entryPoint = surveyed && findEntryPoint(parseCase(testCase));
  if (!entryPoint) return difference;
  const scheduled = withSchedule(testCase.source, entryPoint, surveyed);
  const pinnedSource = build === 'development' ? scheduled : withPragmas(scheduled, {...readPragmas(testCase), build});
  return {...difference, pinnedSource};
}

async function artifactsOf({study, plan}: Trial): Promise<Record<string, string>> {
  return {
    'streamed.html': bytesOf(await study.recording(plan)).toString(),
    'buffered.html': bytesOf(await study.buffered()).toString(),
  };
}
