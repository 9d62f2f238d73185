import {expect, test} from 'vitest';
import type {CheckResult} from '../../case/types.js';
import {failureBetween, outcomeOf} from './outcome.js';

/** Each difference as `check symptom`. */
function result(...differences: string[]): CheckResult {
  return {
    verdict: differences.length > 0 ? 'differs' : 'same',
    differences: differences.map(text => ({
      check: text.split(' ')[0]!,
      symptom: text,
      message: text,
      fingerprint: '',
      detail: '',
    })),
  };
}

const between = (good: CheckResult, bad: CheckResult) =>
  failureBetween({version: '1', result: good}, {version: '2', result: bad});

test('a bug that both ends share does not lead the search', () => {
  const failure = between(result('separators a'), result('separators a', 'encoding NUL'));
  const outcomes = [result('separators a'), result('encoding reworded')].map(each => outcomeOf(each, failure).outcome);
  expect(outcomes).toEqual(['passes', 'fails']);
});

test('where both ends fail one check, the symptom decides', () => {
  const failure = between(result('render throws'), result('render stale'));
  expect([result('render throws'), result('render stale')].map(each => outcomeOf(each, failure).outcome)).toEqual([
    'passes',
    'fails',
  ]);
});

test('a version that crashes before the case runs is skipped, unless the crash is the bug', () => {
  expect(outcomeOf(result('crash panic'), between(result(), result('render stale')))).toEqual({
    outcome: 'skipped',
    reason: 'crash panic',
  });
  expect(outcomeOf(result('crash panic'), between(result(), result('crash panic')))).toEqual({outcome: 'fails'});
});

test('ends that are not what they are called are refused', () => {
  expect(() => between(result(), result())).toThrow('--bad 2: the case passes there');
  expect(() => between(result('dom a'), result())).toThrow('swap --good and --bad');
  expect(() => between(result('dom a'), result('dom a'))).toThrow('--good 1: the case fails there too');
  expect(() => between({verdict: 'skipped', differences: [], reason: 'it needs React 19'}, result('dom a'))).toThrow(
    'it needs React 19',
  );
});
