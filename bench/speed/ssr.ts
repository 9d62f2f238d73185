import path from 'node:path';
import {sampleAt} from '../../generators/choices.js';
import {pageGenerator} from '../../generators/page/index.js';
import {findEntryPoint, parseCase} from '../../harness/case/parse.js';
import {readPragmas} from '../../harness/case/pragmas.js';
import {readSchedule} from '../../harness/case/schedule.js';
import type {Case} from '../../harness/case/types.js';
import {loadGraph} from '../../harness/execution/modules/graph.js';
import {scriptsFor} from '../../harness/targets/ssr/app/library.js';
import {checkSsr} from '../../harness/targets/ssr/oracle.js';
import {allReadyPlan, bufferedPlan, lateRenderSteps, planOf} from '../../harness/targets/ssr/plan.js';
import {htmlOf, isComplete, Server} from '../../harness/targets/ssr/server/server.js';
import {resolveSubjects} from '../../harness/subjects/resolve.js';
import type {ReactSubject} from '../../harness/subjects/types.js';
import {releaseOf} from '../../harness/subjects/versions.js';
import {runBarePage} from './bare-page.js';

const SEED = 1;
const WARM_UP = 100;
const CASES = 200;

/** Cases per second of CPU time: the whole oracle, and the same renders and hydrations with a new jsdom each and no checks. */
export async function measureSsr(): Promise<{ours: number; baseline: number}> {
  const subjects = await resolveSubjects({});
  const arbitrary = pageGenerator.arbitrary({react: releaseOf(subjects.react)});
  const cases = Array.from({length: WARM_UP + CASES}, (_, index): Case => {
    return {path: path.resolve(`case-${index}.jsx`), source: sampleAt(arbitrary, SEED, index).source, target: 'ssr'};
  });
  return {
    ours: await rateOf(cases, testCase => checkSsr({testCase, settings: {subjects}}, () => {})),
    baseline: await rateOf(cases, testCase => runBare(testCase, subjects.react)),
  };
}

async function rateOf(cases: Case[], run: (testCase: Case) => Promise<unknown>): Promise<number> {
  for (const testCase of cases.slice(0, WARM_UP)) await run(testCase);
  const start = process.cpuUsage();
  for (const testCase of cases.slice(WARM_UP)) await run(testCase);
  const {user, system} = process.cpuUsage(start);
  return CASES / ((user + system) / 1e6);
}

async function runBare(testCase: Case, react: ReactSubject): Promise<void> {
  const {build = 'development'} = readPragmas(testCase);
  const app = {graph: await loadGraph({testCase, build}), build, strict: false};
  const server = new Server(react, build);
  const {keys} = server.describe(app);
  const entryPoint = findEntryPoint(parseCase(testCase));
  const plan = planOf((entryPoint && readSchedule(testCase.path, entryPoint)) ?? [], keys);
  const pages = [await server.render(app, bufferedPlan(keys)), await server.render(app, plan)]
    .filter(isComplete)
    .map(htmlOf);
  await server.render(app, plan);
  await server.render(app, allReadyPlan(plan));
  await server.close();
  if (pages.length === 0) return;
  const isDocument = pages.some(html => html.includes('<html'));
  const client = scriptsFor(app, react, ['react-dom/client']);
  const clientRenders = lateRenderSteps(plan) ? [undefined, undefined] : [undefined];
  for (const html of [...pages, ...clientRenders]) await runBarePage(app, client, isDocument, html);
}
