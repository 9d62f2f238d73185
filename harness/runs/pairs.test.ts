import {expect, test} from 'vitest';
import {noPairs, unionOfPairs, withPairs} from './pairs.js';

test('a pair counts once, however often and in however many runs it is tried', () => {
  const one = withPairs(withPairs(noPairs(1001), [0, 7, 8]), [8, 1000]);
  const other = withPairs(noPairs(1001), [7, 9]);
  expect([one.tried, other.tried]).toEqual([4, 2]);
  expect(unionOfPairs([one, other])).toEqual(withPairs(noPairs(1001), [0, 7, 8, 9, 1000]));
});

test('runs that counted different pairs have no share in common', () => {
  expect(unionOfPairs([noPairs(8), noPairs(9)])).toBeUndefined();
  expect(unionOfPairs([])).toBeUndefined();
});
