import {expect, test} from 'vitest';
import {rememberingRuns} from './recent-runs.js';

test('a second check of the same code on the same page runs it only to repeat it, or in a new page', async () => {
  let plays = 0;
  const checkOn = page => rememberingRuns({play: async () => ++plays, isolate() {}}, page);
  const runOf = code => ({graph: {entry: 'a', modules: {a: {code, imports: {}}}}, loops: {}});
  expect(await checkOn('development').play(runOf('a'))).toBe(1);

  const second = checkOn('development');
  expect([await second.play(runOf('a')), await second.play(runOf('a')), await second.play(runOf('b'))]).toEqual([
    1, 2, 3,
  ]);
  expect(await checkOn('production').play(runOf('a'))).toBe(4);

  const isolated = checkOn('development');
  isolated.isolate();
  expect(await isolated.play(runOf('a'))).toBe(5);
});
