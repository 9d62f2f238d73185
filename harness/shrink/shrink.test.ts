import {expect, test} from 'vitest';
import type {Case} from '../case/types.js';
import type {Reducer} from '../targets/types.js';
import {genericReductions} from './reductions/index.js';
import {shrink} from './shrink.js';
import {caseOf, holds, tight} from './testing/reduce.js';

const reducer: Reducer = {reductions: genericReductions, violations: () => []};
const ENTRY = 'export const FIXTURE_ENTRYPOINT = {fn: Widget, params: [{}]};';

const noise = (count: number, from = 0): string =>
  Array.from({length: count}, (_, index) => `const n${from + index} = other(${index}); note(n${from + index});`).join(
    '\n',
  );
const testCase = caseOf(
  `function Widget() { ${noise(50)} const kept = []; bug(kept); ${noise(50, 50)} return <p>text</p>; } ${ENTRY}`,
);
const stillFails = holds(/bug\([a-z]/, /= \[\]/, 'return <p');

function recording(predicate: (candidate: Case) => Promise<boolean>) {
  const seen: string[] = [];
  return {seen, stillFails: (candidate: Case) => (seen.push(candidate.source), predicate(candidate))};
}

test('gives a canonical file, in far fewer checks than there are statements', async () => {
  const result = await shrink({testCase, reducer, stillFails});
  expect(result.testCase.source).toBe(`function Component() {
  const x = [];
  bug(x);
  return <p />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
};
`);
  expect(result.complete).toBe(true);
  expect(result.checks).toBeLessThan(60);
});

test('tries the same candidates in the same order, and none twice', async () => {
  const [first, second] = [recording(stillFails), recording(stillFails)];
  const {checks} = await shrink({testCase, reducer, stillFails: first.stillFails});
  await shrink({testCase, reducer, stillFails: second.stillFails});
  expect(second.seen).toEqual(first.seen);
  expect(new Set(first.seen).size).toBe(first.seen.length);
  expect(checks).toBe(first.seen.length);
});

test.each([0, 1, 8])('keeps to a budget of %i checks', async maxChecks => {
  const result = await shrink({testCase, reducer, stillFails, maxChecks});
  expect(result.checks).toBeLessThanOrEqual(maxChecks);
  expect(result.complete).toBe(false);
  expect(await stillFails(result.testCase)).toBe(true);
  expect(result.testCase.source.includes('function Component')).toBe(maxChecks > 0);
});

test('on abort gives the best so far, without waiting for the check that runs', async () => {
  const controller = new AbortController();
  let best = testCase;
  const hangsAfterOneStep = async (candidate: Case): Promise<boolean> => {
    if (best !== testCase) return new Promise(() => controller.abort());
    if (await stillFails(candidate)) best = candidate;
    return best === candidate;
  };
  const result = await shrink({testCase, reducer, stillFails: hangsAfterOneStep, signal: controller.signal});
  expect(best).not.toBe(testCase);
  expect(result).toMatchObject({testCase: best, complete: false});
});

test('a fault in a check is not taken for a verdict', async () => {
  await expect(shrink({testCase, reducer, stillFails: () => Promise.reject(new Error('lost'))})).rejects.toThrow(
    'lost',
  );
});

test.each([
  ['does not parse', 'function Widget( {'],
  ['has a newly unbound name', `function Widget() { kept; } ${ENTRY}`],
  ['has no entry point', 'function Widget() {}'],
  ['adds a violation', `function Widget() { debugger; } ${ENTRY}`],
  ['is not simpler', `${testCase.source} note(1);`],
])('spends no check on a candidate that %s', async (_, source) => {
  const {seen, stillFails} = recording(async () => true);
  const violations: Reducer['violations'] = file => (JSON.stringify(file).includes('Debugger') ? ['stops'] : []);
  await shrink({testCase, reducer: {reductions: [{name: 'bad', candidates: () => [source]}], violations}, stillFails});
  expect(seen).not.toContain(source);
  expect(seen).toHaveLength(1);
});

test('keeps a name that is the trigger, and renames the others', async () => {
  const named = caseOf(`function Widget() { const total = [], $ = []; bug(total, $); } ${ENTRY}`);
  const {testCase} = await shrink({testCase: named, reducer, stillFails: holds(/bug\([a-z]+, \$\)/)});
  expect(tight(testCase.source)).toMatch(/function Component.*bug\(x, \$\)/);
});

test('keeps a layout that is the trigger', async () => {
  const spaced = caseOf(`function Widget() {\n\n\n  bug(  );\n} ${ENTRY}`);
  const {testCase} = await shrink({
    testCase: spaced,
    reducer,
    stillFails: async ({source}) => source.includes('bug(  )'),
  });
  expect(testCase.source).toContain('function Component() {\n  bug(  );\n}');
});

test('renames around shorthands, types, labels and the names that others know', async () => {
  const source = `import {load} from './load';
    export const shared = 1;
    function Widget({title: heading}, count?: number) { const size: number = 1; out: { break out; } return load({size}, heading, count, shared); }
    ${ENTRY}`;
  const {testCase} = await shrink({
    testCase: caseOf(source),
    reducer: {...reducer, reductions: []},
    stillFails: holds(),
  });
  expect(tight(testCase.source)).toContain(
    tight(`import {load} from './load';
      export const shared = 1;
      function Component({title}, x?: number) { const y: number = 1; label: { break label; } return load({size: y}, title, x, shared); }`),
  );
});
