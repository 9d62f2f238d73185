import {expect, test} from 'vitest';
import {failsInTheSameWay} from './evidence.js';

const difference = {check: 'dom', symptom: 'a fallback stays', fingerprint: '1'};
const baseline = {verdict: 'differs', differences: [difference]};

test('the baseline must give the same wrong result, unless the symptom names the cause', () => {
  expect(failsInTheSameWay(baseline, difference)).toBe(true);
  expect(failsInTheSameWay(baseline, {...difference, fingerprint: '2'})).toBe(false);
  expect(failsInTheSameWay(baseline, {...difference, fingerprint: '2', conclusive: true})).toBe(true);
  expect(failsInTheSameWay(baseline, {...difference, symptom: 'another', conclusive: true})).toBe(false);
});
