import {afterAll, expect, test} from 'vitest';
import {sampleAt} from '../../../../generators/choices.js';
import {programGenerator} from '../../../../generators/program/index.js';
import {lint} from '../../../../generators/program/testing/lint.js';
import {Pool} from '../../../execution/processes/pool.js';
import {parseCase} from '../../../case/parse.js';
import type {Case} from '../../../case/types.js';
import {shrink} from '../../../shrink/shrink.js';
import {caseOf, holds} from '../../../shrink/testing/reduce.js';
import type {CompilerSubject} from '../../../subjects/types.js';
import {programFeatures} from '../causes/features.js';
import {liveCodeOf} from '../mutator/live-code.js';
import {canary} from '../testing/canary.js';
import {oxc, requestFor} from '../testing/cases.js';
import {programReducer} from './index.js';

// A candidate can make the compiler abort its process.
const pool = new Pool(1);
afterAll(() => pool.close());

const arbitrary = programGenerator.arbitrary({react: '19.3.1'});

function generated(index: number): Case {
  const {source, extension} = sampleAt(arbitrary, 3, index);
  return caseOf(source, extension.slice(1));
}

async function symptomOf(testCase: Case, compiler: CompilerSubject): Promise<string | undefined> {
  return (await pool.check(requestFor(testCase, {compiler, only: 'render'}))).differences[0]?.symptom;
}

test('hits of one bug in different programs end as one short file that keeps the rules', async () => {
  const broken = canary(code => code.replaceAll(/ === undefined \?/g, ' == undefined ?'));
  const files: string[] = [];
  for (let index = 0; index < 300 && files.length < 3; index++) {
    const testCase = generated(index);
    const hasDefault = programFeatures(parseCase(testCase)).includes('default value');
    const symptom = hasDefault && (await symptomOf(testCase, broken));
    if (symptom !== 'compiled code computes a wrong value' || (await symptomOf(testCase, oxc))) continue;
    const stillFails = async (candidate: Case): Promise<boolean> =>
      (await symptomOf(candidate, broken)) === symptom && !(await symptomOf(candidate, oxc));
    const {testCase: shrunk, checks} = await shrink({testCase, reducer: programReducer, stillFails});
    expect(checks).toBeLessThan(400);
    expect(shrunk.source.trimEnd().split('\n').length).toBeLessThanOrEqual(15);
    expect(programFeatures(parseCase(shrunk))).toContain('default value');
    expect(lint({source: shrunk.source, extension: '.tsx'})).toEqual([]);
    files.push(shrunk.source);
  }
  expect(files).toHaveLength(3);
  expect(new Set(files).size).toBeLessThan(3);
});

test.each([0, 1, 2, 3])('program %i, of which only the frame is needed, ends as the smallest case', async index => {
  const {testCase} = await shrink({
    testCase: generated(index),
    reducer: programReducer,
    // As with a real failure, a component that nothing renders does not count.
    stillFails: candidate => holds(/return <\w/)(liveCodeOf(candidate)),
  });
  expect(testCase.source).toBe(`function Component() {
  return <div />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
};
`);
});

test('a step that would break a rule is not taken, though the failure would stay', async () => {
  const source = `function Component({items}) { const copy = [...items]; copy.sort(); return <p>{copy}</p>; }
    export const FIXTURE_ENTRYPOINT = {fn: Component, params: [{items: [2, 1]}]};`;
  const stillFails = holds('.sort()', /\{ \w+ \}\) \{.*\b(a|items)\b.*return/);
  const {testCase} = await shrink({testCase: caseOf(source), reducer: programReducer, stillFails});
  expect(testCase.source).not.toMatch(/\ba\.sort|= a;/);
  expect(testCase.source).toContain('.sort()');
});

test("a case that imports the user's component keeps the names that the component knows", async () => {
  const source = `import {Table} from './table';
    export const FIXTURE_ENTRYPOINT = {
      fn: Table,
      sequentialRenders: [{rows: [{id: 7}, {id: 8}], title: 'Sales'}, {rows: [], title: 'Costs'}],
      events: [[{click: 2}, {type: 0, text: 'word'}], []],
    };`;
  const {testCase} = await shrink({
    testCase: caseOf(source),
    reducer: programReducer,
    stillFails: holds('fn: Table', /: \[\{ id/, 'click'),
  });
  expect(testCase.source).toContain("import {Table} from './table';");
  expect(testCase.source).toContain('params: [{rows: [{id: 0}]}]');
  expect(testCase.source).toContain('events: [[{click: 0}]]');
});

test.each([
  ["import * as React from 'react';", 'React.useId()'],
  ["import {useId as useKey} from 'react';", 'useKey()'],
])('after %s, a shrunk case imports a hook by its own name', async (imports, call) => {
  const source = `${imports} function Component() { return <div>{${call}}</div>; }
    export const FIXTURE_ENTRYPOINT = {fn: Component, params: [{}]};`;
  const stillFails = holds(/<div>\{[\w.]+\(\)\}/);
  const {testCase} = await shrink({testCase: caseOf(source), reducer: programReducer, stillFails});
  expect(testCase.source).toMatch(/^import \{useId\} from 'react';[^]*\{useId\(\)\}/);
});
