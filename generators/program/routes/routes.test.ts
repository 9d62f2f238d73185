import {beforeAll, describe, expect, test, vi} from 'vitest';
import {arbitraryFrom, sampleAt} from '../../choices.js';
import {printCase, programGenerator} from '../index.js';
import {runFrozen} from '../testing/run.js';
import {samples} from '../testing/samples.js';
import {RouteFile} from './file.js';
import {assemble} from './index.js';
import {countPairs, type Pair, pairAt} from './pairs.js';
import {BLOCKS} from './steps/blocks.js';
import {STEPS} from './steps/index.js';
import {fillHoles} from './template.js';

function moduleOf(pairs: Pair[], seed: number) {
  const arbitrary = arbitraryFrom(choices => printCase(assemble(new RouteFile(choices, () => true), pairs)));
  return sampleAt(arbitrary, seed, 0);
}

const routes = Array.from({length: 12_000}, (_, turn) => ({pair: pairAt(turn), ...moduleOf([pairAt(turn)], turn)}));

beforeAll(() => {
  // React warns about lists without keys, which programs hold on purpose.
  vi.spyOn(console, 'error').mockImplementation(() => {});
});

describe('steps', () => {
  test('have names of their own', () => {
    // Every block is also a position, under the same name.
    expect(new Set(STEPS.map(({name}) => name)).size).toBe(STEPS.length - BLOCKS.length);
  });

  test('are all reached, in routes that run and change nothing that is frozen', async () => {
    const left = new Set(STEPS.map(({name}) => name));
    for (const route of routes) {
      if (!route.constructs.some(name => left.has(name))) continue;
      for (const name of route.constructs) left.delete(name);
      expect((await runFrozen(route, false, 4)).errors, route.source).toEqual([]);
    }
    expect([...left]).toEqual([]);
  }, 120_000);

  test('leave no hole unfilled', () => {
    expect(routes.filter(({source}) => /\$[a-z]{2}|[#@][A-Za-z]/.test(source.replace(/\/\*.*\*\//g, '')))).toEqual([]);
  });
});

describe('pairs', () => {
  test('a route holds both steps of its pair', () => {
    const lacking = routes.filter(({pair, constructs}) => !pair.steps.every(({name}) => constructs.includes(name)));
    expect(lacking.map(({source}) => source)).toEqual([]);
  });

  test('each has one number, and turns reach them all', () => {
    const numbers = new Set<number>();
    for (let turn = 0; numbers.size < countPairs() && turn < countPairs() * 4; turn++) numbers.add(pairAt(turn).number);
    expect(numbers.size).toBe(countPairs());
    expect(programGenerator.countPairs?.()).toBe(countPairs());
  });

  test('the cases of a seed do not repeat one, as chance would', () => {
    const numbers = samples(7, 700).flatMap(({pairs}) => pairs ?? []);
    expect(numbers.length).toBe(2000);
    expect(new Set(numbers).size).toBe(numbers.length);
  });
});

test('most routes show their input', async () => {
  let lively = 0;
  for (const route of routes.slice(0, 50)) {
    const {pages, logs} = await runFrozen(route, false);
    if (new Set(pages).size > 2 || new Set(logs).size > 1) lively++;
  }
  expect(lively).toBeGreaterThanOrEqual(42);
});

test.each([
  ['f($in)', 'a ? b : c', 'f(a ? b : c)'],
  ['(x === $in)', 'a ?? b', '(x === (a ?? b))'],
  ['$in.id', 'user?.part', '(user?.part).id'],
  ['$in ** 2', '-1', '(-1) ** 2'],
  ['() => $in', '{held: 1}', '() => ({held: 1})'],
  ['for (let x = $in; ; )', 'a in b', 'for (let x = (a in b); ; )'],
  ['$in.held', '@boxed(1)', '@boxed(1).held'],
])('%s is filled with %s', (template, code, filled) => {
  expect(fillHoles(template, () => code)).toBe(filled);
});
