import {expect, test} from 'vitest';
import {Clock} from './clock.js';

globalThis.lockstepHost = {nextTask: setImmediate};

test('holds timers in a flush, and runs them by their times in a drain', async () => {
  const [clock, order] = [new Clock(), []];
  clock.schedule(() => order.push(`late at ${clock.now}`), 60_000);
  clock.schedule(() => Promise.resolve().then(() => order.push('early')), 5);
  clock.cancel(clock.schedule(() => order.push('cancelled'), 1));
  clock.post(() => order.push('task'));
  await clock.flush();
  expect(order).toEqual(['task']);
  await clock.drain();
  expect(order).toEqual(['task', 'early', 'late at 60000']);
});

test('comes to rest despite an interval and an animation, but not despite endless tasks', async () => {
  const [clock, counts] = [new Clock(), {ticks: 0, frames: 0}];
  const animate = () => clock.schedule(() => animate(counts.frames++), 16);
  clock.schedule(() => counts.ticks++, 1, true);
  animate();
  expect([await clock.drain(3), await clock.drain(3), counts]).toEqual([true, true, {ticks: 2, frames: 6}]);
  const repost = () => clock.post(repost);
  repost();
  expect(await clock.flush()).toBe(false);
});
