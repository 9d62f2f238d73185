// How many of the top-level functions in react-dom's production builds do generated pages run?
import {readFileSync} from 'node:fs';
import {Session} from 'node:inspector/promises';
import path from 'node:path';
import {sampleAt} from '../generators/choices.js';
import {pageGenerator} from '../generators/page/index.js';
import {readPragmas, withPragmas} from '../harness/case/pragmas.js';
import {avoidedConstructs} from '../harness/corpus/expectations.js';
import {loadCorpus, SHIPPED_CORPUS} from '../harness/corpus/load.js';
import {resolveSubjects} from '../harness/subjects/resolve.js';
import {releaseOf} from '../harness/subjects/versions.js';
import {WAIVERS} from '../harness/targets/ssr/checks/waivers.js';
import {checkSsr} from '../harness/targets/ssr/oracle.js';
import {type FunctionCoverage, functionsRun, topLevelFunctions} from './reach-functions.js';

const BUILDS = {client: 'react-dom-client.production.js', 'Node server': 'react-dom-server.node.production.js'};

/** Every page is run in the production build, whichever it asks for. `listed` picks the builds whose missed functions are printed. */
export async function reachOfReactDom(runs: number, seed: number, listed?: string): Promise<void> {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', {callCount: true, detailed: false});
  const subjects = await resolveSubjects({});
  const avoid = avoidedConstructs((await loadCorpus({corpus: SHIPPED_CORPUS})).entries, subjects);
  const arbitrary = pageGenerator.arbitrary({react: releaseOf(subjects.react), avoid});
  let waived = 0;
  for (let index = 0; index < runs; index++) {
    const page = {path: path.resolve('case.jsx'), source: sampleAt(arbitrary, seed, index).source};
    const source = withPragmas(page.source, {...readPragmas(page), build: 'production'});
    const result = await checkSsr({testCase: {...page, source, target: 'ssr'}, settings: {subjects}}, () => {});
    if (result.waived?.some(reason => reason !== WAIVERS.failed && reason !== WAIVERS['no shell'])) waived++;
  }
  const {result} = await session.post('Profiler.takePreciseCoverage');
  console.log(`${runs} generated pages run, of the top-level functions in react-dom's production builds:\n`);
  for (const [name, file] of Object.entries(BUILDS)) {
    const all = topLevelFunctions(readFileSync(path.join(subjects.react.reactDomDirectory, 'cjs', file), 'utf8'));
    const run = functionsRun(
      result.filter(({url}) => url.endsWith(file)).flatMap(({functions}): FunctionCoverage[] => functions),
    );
    const missed = all.filter(each => !run.has(each));
    console.log(`${String(all.length - missed.length).padStart(6)} of ${all.length} in the ${name}`);
    if (listed !== undefined && file.includes(listed)) console.log(`\nNever run: ${missed.join(' ')}\n`);
  }
  console.log(`\n${waived} of them had nodes left out of a check, for another reason than a failure on the server.`);
}
