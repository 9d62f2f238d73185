import fc from 'fast-check';
import {expect, test} from 'vitest';
import {smallestCure} from './necessary.js';

const items = Array.from({length: 300}, (_, index) => index);

test('finds exactly the items that are needed, in few tries', async () => {
  const property = fc.asyncProperty(fc.subarray(items, {minLength: 1, maxLength: 3}), async needed => {
    let tries = 0;
    const found = await smallestCure(items, async chosen => (tries++, needed.every(item => chosen.includes(item))));
    expect(found.toReversed()).toEqual(needed);
    expect(tries).toBeLessThanOrEqual(20 * needed.length);
  });
  await fc.assert(property, {seed: 1});
});

test('says so when nothing cures', async () => {
  expect(await smallestCure(items, async () => false)).toBeUndefined();
  expect(await smallestCure([], async () => true)).toBeUndefined();
});
