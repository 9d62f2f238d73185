import {Session} from 'node:inspector/promises';
import path from 'node:path';
import {sampleAt} from '../../generators/choices.js';
import {rscGenerator} from '../../generators/rsc/index.js';
import {parseCase} from '../../harness/case/parse.js';
import {readPragmas} from '../../harness/case/pragmas.js';
import {resolveSubjects} from '../../harness/subjects/resolve.js';
import type {Subjects} from '../../harness/subjects/types.js';
import {releaseOf} from '../../harness/subjects/versions.js';
import {rsc} from '../../harness/targets/rsc/target.js';
import {checkRsc, openRenders, scenariosOf} from '../../harness/targets/rsc/oracle.js';
import type {CheckRequest} from '../../harness/targets/types.js';
import {rate, type Row} from './row.js';

const SEED = 1;
const CASES = 60;

type Run = (request: CheckRequest) => Promise<unknown>;

/** Cases per second of CPU time against a bare loop, and the heap after ten times the cases. */
export async function measureRsc(): Promise<Row[]> {
  const subjects = await rsc.equip?.(await resolveSubjects({}));
  if (typeof subjects !== 'object') throw new Error(subjects);
  const check: Run = request => checkRsc(request, () => {});
  await rateOf(subjects, 0, 1, check);
  const before = await heapMegabytes();
  await rateOf(subjects, 1, 8, check);
  const ours = await rateOf(subjects, 9, 1, check);
  const after = await heapMegabytes();
  const baseline = await rateOf(subjects, 9, 1, runBare);
  return [
    {
      measure: 'rsc against a bare loop',
      ours: rate(ours),
      baseline: rate(baseline),
      ratio: ours / baseline,
      goal: {atLeast: 1.5},
    },
    {
      measure: `rsc: heap after ${10 * CASES} cases, against ${CASES}`,
      ours: `${after} MB`,
      baseline: `${before} MB`,
      ratio: after / before,
      goal: {atMost: 1.25},
    },
  ];
}

/** Runs `count` batches of cases, from batch `first` on. */
async function rateOf(subjects: Subjects, first: number, count: number, run: Run): Promise<number> {
  const arbitrary = rscGenerator.arbitrary({react: releaseOf(subjects.react)});
  const start = process.cpuUsage();
  for (let index = first * CASES; index < (first + count) * CASES; index++) {
    const {source} = sampleAt(arbitrary, SEED, index);
    await run({testCase: {path: path.resolve('case.jsx'), source, target: 'rsc'}, settings: {subjects}});
  }
  const {user, system} = process.cpuUsage(start);
  return (count * CASES) / ((user + system) / 1e6);
}

/** The same renders, hydrations, clicks and refreshes, with no checks, and with a new realm and a new jsdom for each case. */
async function runBare({testCase, settings: {subjects}}: CheckRequest): Promise<void> {
  // A realm or a window is kept only for the same subject.
  const react = {...subjects.react, spec: testCase.source};
  const file = parseCase(testCase);
  const request = {testCase, settings: {subjects: {...subjects, react}}};
  const renders = await openRenders(request, file, readPragmas(testCase).build ?? 'development', () => {});
  for (const {plan} of await scenariosOf(testCase, file, renders)) {
    const pages = [await renders.direct(), await renders.throughFlight(plan)];
    if (pages.some(({html}) => html === undefined) || plan.steps.some(({kind}) => kind.startsWith('abort'))) continue;
    await renders.directVisit();
    await renders.flightVisit(plan);
  }
  await renders.close();
}

/** `gc()` never empties V8's cache of compiled code, which holds on to closed windows. The inspector's collection does. */
async function heapMegabytes(): Promise<number> {
  const session = new Session();
  session.connect();
  await session.post('HeapProfiler.collectGarbage');
  session.disconnect();
  return Math.round(process.memoryUsage().heapUsed / 2 ** 20);
}
