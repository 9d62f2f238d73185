import {expect, test} from 'vitest';
import {readEnds} from './ends.js';

test('a bare version is of the subject that the case tests, and a name overrides that', () => {
  expect(readEnds({good: '18.2.0', bad: 'canary'}, 'ssr')).toEqual({
    subject: 'react',
    ends: {good: '18.2.0', bad: 'canary'},
  });
  expect(readEnds({good: '1.0.0', bad: '2.0.0'}, 'compiler', 'swc:/a/build').subject).toBe('swc');
  expect(readEnds({good: 'react@18.2.0', bad: '19.0.0'}, 'compiler')).toEqual({
    subject: 'react',
    ends: {good: '18.2.0', bad: '19.0.0'},
  });
});

test.each([
  ['babel@1.0.0', 'oxc@1.0.0', 'one subject'],
  ['babel', '1.0.0', '--good: expected a published version'],
  ['1.0.0', './build', '--bad: expected a published version'],
  ['1.0.0', '2.0.0; ls', '--bad: expected a published version'],
])('%s and %s are refused', (good, bad, message) => {
  expect(() => readEnds({good, bad}, 'compiler')).toThrow(message);
});

test('an end may be a range, but not a version of an adapter module', () => {
  expect(readEnds({good: 'bun@~1.4', bad: '^1.5'}, 'compiler')).toEqual({
    subject: 'bun',
    ends: {good: '~1.4', bad: '^1.5'},
  });
  expect(() => readEnds({good: '1.0.0', bad: '2.0.0'}, 'compiler', '/a/port.mjs')).toThrow('no published versions');
});
