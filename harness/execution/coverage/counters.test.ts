import {runInNewContext} from 'node:vm';
import {expect, test} from 'vitest';
import {withCounters} from './counters.js';
import {parseModule, pointsOf, spanOf} from './points.js';

const SOURCE = `const sign = n => n > 0 ? 'up' : n < 0 ? 'down' : ({}).none ?? 'flat';
function strict() {'use strict'
  return this}
function sort(n) {
  if (n === 1) if (n > 5) return 'never'
  if (n === 2) return 'two'; else if (n === 3) {return 'three'}
  switch (n) {case 4: case 5:return 'few'; default:}
  try {if (n === 6) throw n} catch {return'thrown'}
  return n&&'many';
}
class Child extends Array {constructor() {super();} empty() {}}
const play = inputs => [strict(), new Child().empty(), inputs.map(n => [sign(n), sort(n)])];`;

function run(source, inputs) {
  const ran = new Set();
  const result = runInNewContext(`${source};JSON.stringify(play([${inputs}]))`, {lockstepRan: id => ran.add(id)});
  const missed = pointsOf(parseModule(SOURCE, 'a.js'), 'a.js').filter(({id}) => !ran.has(id));
  return {result, missed: missed.map(point => (spanOf(point) ? SOURCE.slice(...spanOf(point)) : point.kind))};
}

test('counters change neither a result nor the number of a line', () => {
  const counted = withCounters(SOURCE, 'a.js');
  const inputs = [-1, 0, 1, 2, 3, 4, 5, 6, 7];
  expect(run(counted, inputs)).toEqual({result: run(SOURCE, inputs).result, missed: ["return 'never'"]});
  expect(counted.split('\n')).toHaveLength(SOURCE.split('\n').length);
});

test('what follows an early return is the arm that never ran', () => {
  const {missed} = run(withCounters(SOURCE, 'a.js'), [6]);
  expect(missed).toContain("{return 'three'}");
  expect(missed).not.toContain("{return'thrown'}");
  expect(run(withCounters(SOURCE, 'a.js'), [3]).missed).toContain('missing else');
  const source = 'function f(a) { if (a) return 1; g(); return 2; }';
  expect(source.slice(...spanOf(pointsOf(parseModule(source, 'a.js'), 'a.js')[2]))).toBe('g(); return 2;');
});

test('TypeScript and JSX still parse, and what never did is left alone', () => {
  const source = 'export const A = <T,>({a}: P<T>): Node => (a as X)! ? <p>{a && <b />}</p> : null satisfies Node;';
  expect(withCounters(source, 'a.tsx').match(/lockstepRan/g)).toHaveLength(4);
  expect(() => parseModule(withCounters(source, 'a.tsx'), 'a.tsx')).not.toThrow();
  expect(withCounters('const = ;', 'a.js')).toBe('const = ;');
});
