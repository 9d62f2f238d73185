// @vitest-environment jsdom
import {createElement} from 'react';
import {expect, test} from 'vitest';
import {formatValue} from './format-value.js';

const cycle = depth => {
  const outer = {inner: {}};
  outer.inner.up = depth === 1 ? outer.inner : outer;
  return outer;
};

test('tells apart values that a program can tell apart', () => {
  const values = [
    [0, -0, NaN, '0', 0n, null, undefined, 'undefined', Symbol('a'), '\ud83d', '\ufffd'],
    [[], [undefined], Array(1), Array(2), Object.assign([], {a: 1}), [[1], 2], [1, [2]]],
    [{}, {a: undefined}, {a: 1, b: 2}, {b: 2, a: 1}, Object.create(null), Object.create({a: 1}), {[Symbol('a')]: 1}],
    [new Map(), new Set(), new Map([[1, 2]]), new Set([1, 2]), new Set([2, 1]), new Date(0), new Date(1), /a/, /a/g],
    [new TypeError(), new RangeError(), cycle(1), cycle(2)],
    [createElement('p'), createElement('i'), createElement('p', {key: 1}), createElement('p', {id: 1})],
  ].flat();
  expect(new Set(values.map(value => formatValue(value))).size).toBe(values.length);
});

test('ignores identity, function names and messages', () => {
  const shared = {};
  expect(formatValue([shared, shared, function named() {}, new Error('a')])).toBe(
    formatValue([{}, {}, () => 1, new Error('b')]),
  );
});

test('ends on values that are exponential or throw', () => {
  let doubled = [1];
  for (let index = 0; index < 100; index++) doubled = [doubled, doubled];
  expect(formatValue(doubled).length).toBeLessThan(1_000_000);
  expect(formatValue(Object.defineProperty({}, 'a', {enumerable: true, get: () => JSON.parse('')}))).toBe(
    '{a: [throws SyntaxError]}',
  );
});
