import {expect, test} from 'vitest';
import {printSchedule} from '../../case/schedule.js';
import {addedSchedules, defaultSchedules} from './default-schedules.js';

function ordersOf(keys: string[]): Set<string> {
  const settled = defaultSchedules(keys).map(steps => steps.flatMap(step => (step.kind === 'settle' ? step.keys : [])));
  return new Set(settled.map(order => order.join('')));
}

test('every order of up to five resources, and a sample past that', () => {
  expect([0, 1, 3, 5].map(count => ordersOf([...'abcde'].slice(0, count)).size)).toEqual([1, 1, 6, 120]);
  const sample = ordersOf([...'abcdefg']);
  expect(sample.size).toBe(24);
  for (const order of sample) expect([...order].sort().join('')).toBe('abcdefg');
});

test('each order gets the four hydration timings', () => {
  expect(defaultSchedules(['a', 'b']).slice(4, 8).map(printSchedule)).toEqual([
    "['pipe', 'settle b', 'settle a']",
    "['pipe', 'hydrate', 'settle b', 'settle a']",
    "['pipe', 'settle b', 'hydrate', 'settle a']",
    "['pipe', 'settle b', 'settle a', 'hydrate transition microtask']",
  ]);
});

test('a React that can resume is stopped before each resource', () => {
  expect(addedSchedules({keys: ['a', 'b'], answersPost: false}, '19.1.0')).toEqual([]);
  expect(addedSchedules({keys: ['a', 'b'], answersPost: false}, '19.2.0').map(printSchedule)).toContain(
    "['render prerender', 'settle b', 'resume', 'pipe', 'hydrate', 'settle a']",
  );
});
