import path from 'node:path';
import {sampleAt} from '../../generators/choices.js';
import {programGenerator} from '../../generators/program/index.js';
import {Pool} from '../../harness/execution/processes/pool.js';
import type {Case, Difference} from '../../harness/case/types.js';
import {programReducer} from '../../harness/targets/compiler/reducer/index.js';
import {shrink} from '../../harness/shrink/shrink.js';
import {resolveSubjects} from '../../harness/subjects/resolve.js';
import {releaseOf} from '../../harness/subjects/versions.js';
import {median} from '../median.js';

const SEED = 1;
const FAILURES = 9;
const LINES = {min: 175, max: 250};
const MAX_PROGRAMS = 2000;
const STATEMENTS = 32;

function lineCount(source: string): number {
  return source.trimEnd().split('\n').length;
}

function* largePrograms(react: string): Iterable<Case> {
  const arbitrary = programGenerator.arbitrary({react, size: STATEMENTS});
  for (let index = 0; index < MAX_PROGRAMS; index++) {
    const {source, extension} = sampleAt(arbitrary, SEED, index);
    const lines = lineCount(source);
    if (lines >= LINES.min && lines <= LINES.max)
      yield {path: path.resolve(`case${extension}`), source, target: 'compiler'};
  }
}

/** Shrinks the first generated programs of about 200 lines that oxc gets wrong. Each check is one compile. */
export async function measureShrinking(): Promise<{medianChecks: number; medianLines: number}> {
  const subjects = await resolveSubjects({compiler: 'oxc'});
  const pool = new Pool(1);
  const differencesOf = (testCase: Case, only?: string): Promise<Difference[]> =>
    pool.check({testCase, settings: {subjects}, only}).then(({differences}) => differences);
  const results: {checks: number; lines: number}[] = [];
  try {
    for (const testCase of largePrograms(releaseOf(subjects.react))) {
      const [difference] = await differencesOf(testCase);
      if (!difference) continue;
      const stillFails = async (candidate: Case): Promise<boolean> =>
        (await differencesOf(candidate, difference.check)).some(({symptom}) => symptom === difference.symptom);
      const shrunk = await shrink({testCase, reducer: programReducer, stillFails});
      results.push({checks: shrunk.checks, lines: lineCount(shrunk.testCase.source)});
      if (results.length === FAILURES) break;
    }
  } finally {
    await pool.close();
  }
  if (results.length < FAILURES) throw new Error(`oxc gets only ${results.length} large programs wrong`);
  return {
    medianChecks: median(results.map(({checks}) => checks)),
    medianLines: median(results.map(({lines}) => lines)),
  };
}
