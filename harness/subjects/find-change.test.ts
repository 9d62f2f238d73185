import fc from 'fast-check';
import {expect, test} from 'vitest';
import {MAX_SKIPS, findChange} from './find-change.js';

const versionsUpTo = (last: number): string[] => Array.from({length: last + 1}, (_, index) => String(index));

test('it finds any change in a logarithmic number of tries', async () => {
  await fc.assert(
    fc.asyncProperty(fc.integer({min: 1, max: 600}), fc.nat(), async (last, pick) => {
      const first = 1 + (pick % last);
      let tries = 0;
      const change = await findChange(
        versionsUpTo(last),
        async version => (tries++, Number(version) < first ? 'before' : 'after'),
      );
      expect(change).toEqual({last: String(first - 1), first: String(first), undecided: []});
      expect(tries).toBeLessThanOrEqual(Math.ceil(Math.log2(last)));
    }),
    {seed: 1},
  );
});

test('it names the broken versions that may hide the change, and no others', async () => {
  const broken = ['5', '6', '10'];
  const change = await findChange(versionsUpTo(20), async version =>
    broken.includes(version) ? 'skip' : Number(version) < 6 ? 'before' : 'after',
  );
  expect(change).toEqual({last: '4', first: '7', undecided: ['5', '6']});
});

test('it steps over a long run of broken versions, and gives up when all are broken', async () => {
  const sideOf = async (version: string) =>
    Math.abs(Number(version) - 250) < 100 ? 'skip' : Number(version) < 40 ? 'before' : 'after';
  expect((await findChange(versionsUpTo(500), sideOf)).first).toBe('40');
  let tries = 0;
  expect((await findChange(versionsUpTo(500), async () => (tries++, 'skip'))).undecided).toHaveLength(499);
  expect(tries).toBe(MAX_SKIPS);
});
