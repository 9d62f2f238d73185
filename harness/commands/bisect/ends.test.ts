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
