import {expect, test} from 'vitest';
import {choicesAt} from '../../../../generators/choices.js';
import {parseCase} from '../../../case/parse.js';
import {caseFrom} from '../../../case/read.js';
import {folderWith} from '../../../case/testing/folder.js';
import {ONLY} from '../../questions.js';
import {violations} from '../reducer/rules/index.js';
import {check, fixture} from '../testing/cases.js';
import {mutateWith, MUTATIONS, programMutator, SPLICES, spliceWith} from './index.js';

const HOST = fixture(
  `import {useState} from 'react';
function Component({user, count}) {
  const [clicks, setClicks] = useState(0);
  const list = [count * 2];
  list.push(user.name);
  const total = clicks + 1;
  return <button onClick={() => setClicks(total)}>{list}</button>;
}`,
  `{user: {name: 'Ada', tags: [1, 2]}, count: 1}, {user: {name: 'Bo', tags: []}, count: 2}`,
);
const DONOR = fixture(
  `import {useMemo} from 'react';
const total = 3;
function Component(props) {
  const list = useMemo(() => [props.size + total], [props.size]);
  return <p>{[props.size, 1].length + 1}{list}</p>;
}`,
  '{size: 1}, {size: 2}',
);

const keepsRules = testCase => check(testCase, {only: ONLY.rules});

test.each([...Object.keys(MUTATIONS), ...Object.keys(SPLICES)])(
  '%s gives a mutant that runs and keeps the rules',
  async name => {
    const runs = [];
    for (let index = 0; index < 12 && !runs.includes(true); index++) {
      const choices = choicesAt(1, index, 0);
      const mutant = SPLICES[name]
        ? spliceWith([SPLICES[name]], HOST, DONOR, choices)
        : mutateWith([MUTATIONS[name]], HOST, choices);
      if (!mutant) continue;
      expect(mutant.source).not.toBe(HOST.source);
      expect(violations(parseCase(mutant))).toEqual([]);
      const {verdict, activity} = await keepsRules(mutant);
      runs.push(verdict === 'same' && activity.threw === undefined);
    }
    expect(runs).toContain(true);
  },
);

test('a mutation that breaks a rule is refused', () => {
  const pushToProp = piece => [
    piece.draft.replace(
      piece.pickStatement(node => node.type === 'ExpressionStatement'),
      'user.tags.push(1);',
    ),
  ];
  expect(mutateWith([pushToProp], HOST, choicesAt(1, 0, 0))).toBeUndefined();
});

test('new renders change one prop at a time, and what did not change keeps its identity', async () => {
  const {source} = programMutator.withMoreInputs(HOST, choicesAt(1, 0, 0), false);
  const data = source.slice(source.indexOf('const data')).replace('export const FIXTURE_ENTRYPOINT =', 'return');
  const renders = new Function('Component', data)().sequentialRenders;
  const changes = renders
    .slice(1)
    .map((props, index) => Object.keys(props).filter(key => props[key] !== renders[index][key]));
  expect(new Set(changes.map(String))).toEqual(new Set(['', 'user', 'count']));
  const users = renders.map(({user}) => user);
  expect(
    users.some((user, index) => index > 0 && user !== users[index - 1] && user.tags === users[index - 1].tags),
  ).toBe(true);
});

test("a fixture's plain function becomes a seed that is compiled and takes props", async () => {
  const seed = programMutator.asSeed(
    caseFrom(
      'a.js',
      `// @compilationMode:"all" @enableJsxOutlining
      const foo = (a: number, b = 2) => [React.Children.count(a), b];
      export const FIXTURE_ENTRYPOINT = {fn: foo, params: [1], isComponent: false};`,
    ),
  );
  expect(seed.source).toMatch(/^\/\/ @enableJsxOutlining\n/);
  expect(seed.source).toContain('({argument0: a, argument1: b = 2})');
  expect(await check(seed)).toMatchObject({
    verdict: 'same',
    compilation: {memoized: true},
    activity: {threw: undefined},
  });
});

test('the helpers that a seed imports are copied in, and held to the rules', async () => {
  const folder = folderWith({
    'helpers.tsx': `import React from 'react';
      import {init} from 'not-installed';
      const list = 1;
      export function mutate(target: number[]) { target.push(list); }
      export default function Show({value}) { return React.createElement('i', null, value); }
      export const unused = () => init();`,
  });
  const seedOf = target =>
    programMutator.asSeed(
      fixture(
        `import Shown, {mutate} from 'helpers';
        function Component({a}) { const list = [...a]; mutate(${target}); return <Shown value={list} />; }`,
        '{a: [2]}',
      ),
      {helpers: `${folder}/helpers.tsx`},
    );
  expect(seedOf('a')).toMatch(/Rule of React/);
  expect(seedOf('list').source).not.toMatch(/helpers|unused|reserved/);
  expect(await keepsRules(seedOf('list'))).toMatchObject({
    verdict: 'same',
    activity: {rendered: true, threw: undefined},
  });
});

test.each([
  ['function Component({a}) { a.push(1); return <p />; }', /Rule of React/],
  [`import {mutate} from 'shared-runtime'; function Component({a}) { return <p>{mutate(a)}</p>; }`, /does not resolve/],
])('%s is no seed', (code, reason) => {
  expect(programMutator.asSeed(fixture(code, '{a: []}'))).toMatch(reason);
});

test.each([
  ['changes a prop', 'function Component({a}) { a.seen = true; return <p />; }', /changes props/],
  [
    'changes what JSX holds',
    'const Child = () => null; function Component() { const b = []; const p = <Child b={b} />; b[0] = 1; return p; }',
    /changes props/,
  ],
  [
    'changes state',
    `import {useState} from 'react'; function Component() { const [b] = useState(new Set()); b.add(1); return <p />; }`,
    /changes props/,
  ],
  ['repeats a key', 'function Component({a}) { return <p>{a.map(n => <i key={n} />)}</p>; }', /same key/],
  ['counts its renders', 'let count = 0; function Component() { return <p>{++count}</p>; }', /StrictMode/],
])('a run shows that a program %s', async (_name, code, reason) => {
  expect(await keepsRules(fixture(code, '{a: [1, 1]}'))).toMatchObject({
    verdict: 'invalid',
    reason: expect.stringMatching(reason),
  });
});
