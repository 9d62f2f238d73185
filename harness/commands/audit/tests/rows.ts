import path from 'node:path';
import {relative} from '../paths.js';
import type {TestReport} from '../types.js';
import {describeDifference, errorOf} from './compare.js';
import type {CompiledModules} from './compiled-modules.js';
import type {Evidence} from './evidence.js';
import type {Explained} from './explain.js';
import type {TestEvent} from './protocol.js';
import type {RunResult} from './suite.js';

/** `explained` is absent for a difference only when the audit was stopped before it was made sure of. */
export function rowOf(
  evidence: Evidence,
  explained: Explained | undefined,
  modules: CompiledModules,
  flags: string[],
): TestReport {
  const {test, assessment, plain, compiled} = evidence;
  const file = relative(test.file);
  const row = {
    file,
    name: test.titles.at(-1) ?? '',
    describe: test.titles.slice(0, -1),
    project: test.project,
    ranCompiledCode: modules.functionsIn(test.trace?.covered ?? []).length > 0,
  };
  if (assessment.verdict === 'same') return {...row, verdict: 'same'};
  if (assessment.verdict === 'invalid') return {...row, verdict: 'invalid', reason: withShortPaths(assessment.reason)};
  if (assessment.verdict === 'unreached')
    return {
      ...row,
      verdict: 'invalid',
      reason: 'no compiled run came as far as this test; one before it may never end',
    };
  if (!explained)
    return {
      ...row,
      verdict: 'invalid',
      reason: 'it seemed to differ, but the audit was stopped before it could make sure',
    };
  const run = compiled[0] as TestEvent;
  const difference = describeDifference(plain, run, assessment.places);
  const finding = {
    ...explained,
    difference,
    fails: run.outcome !== 'passed',
    command: ['audit', '--tests', file, ...flags],
  };
  return {...row, verdict: 'differs', culprits: explained.culprits.map(({name}) => name), finding};
}

/** One row for each test file that fails outside its tests. */
export function brokenRows(first: RunResult | undefined): TestReport[] {
  return [...(first?.broken ?? [])].map(([file, error]) => ({
    file: relative(file),
    name: path.basename(file),
    describe: [],
    verdict: 'invalid',
    ranCompiledCode: false,
    reason: withShortPaths(`the file fails without the compiler: ${errorOf({error})}`),
  }));
}

function withShortPaths(text: string): string {
  return text.replaceAll(process.cwd() + path.sep, '');
}
