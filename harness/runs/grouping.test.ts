import fc from 'fast-check';
import {expect, test} from 'vitest';
import {idOf, closelyAccountsFor} from '../triage/signature.js';
import {groupFindings} from './grouping.js';

const signature = (features, rest = {}) => ({target: 'compiler', symptom: 'stale', features, ...rest});
const finding = (features, rest) => ({
  id: idOf(signature(features, rest)),
  signature: signature(features, rest),
  status: 'new',
  hits: 1,
  shrunk: true,
  source: features.join(),
  token: features.join(),
  firstSeenAfter: 9 - features.length,
  firstSeenAfterCases: 1,
});

test('a larger case of a cause joins the smaller, and never links two causes', () => {
  const groups = groupFindings([finding(['loop', 'try']), finding(['try']), finding(['loop'])]);
  expect(groups.map(({hits}) => hits)).toEqual([2, 1]);
  expect(groups[0].firstSeenAfter).toBe(7);
});

test('another symptom or subject is another cause; another target of the same subject is not', () => {
  expect(groupFindings([finding([]), finding([], {symptom: 'throws'}), finding([], {target: 'ssr'})])).toHaveLength(3);
  expect(groupFindings([finding([]), finding([], {target: 'fullstack'})])).toHaveLength(1);
});

test('the order of findings changes neither causes nor hits', () => {
  const findings = fc.array(fc.subarray(['a', 'b', 'c', 'd'], {minLength: 1}).map(features => finding(features)));
  fc.assert(
    fc.property(findings, all => {
      expect(groupFindings(all.toReversed())).toEqual(groupFindings(all));
      expect(groupFindings(all).reduce((sum, {hits}) => sum + hits, 0)).toBe(all.length);
    }),
    {seed: 1},
  );
});

test('an entry matches a case that needs little more than it does, and nothing else', () => {
  expect(closelyAccountsFor(signature(['try']), signature(['loop', 'try']))).toBe(true);
  expect(closelyAccountsFor(signature(['try']), signature(['a', 'b', 'c', 'try']))).toBe(false);
  expect(closelyAccountsFor(signature(['loop', 'try']), signature(['try']))).toBe(false);
});
