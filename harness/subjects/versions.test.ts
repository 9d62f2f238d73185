import {expect, test} from 'vitest';
import {compareVersions, inRange, releaseOf} from './versions.js';

test('the compiler is ordered by release date', () => {
  const inOrder = [
    '0.0.0-experimental-334f00b-20240725',
    '19.0.0-beta-8a03594-20241020',
    '19.0.0-beta-6fc168f-20241025',
    '19.1.0-rc.1',
    '19.1.0-rc.3',
    '1.0.0',
    '0.0.0-experimental-a1856f3-20260507',
    '1.1.0',
    '2.0.0',
  ];
  expect(inOrder.toReversed().sort((a, b) => compareVersions('babel', a, b))).toEqual(inOrder);
});

test.each([
  ['19.3.0-canary-ff8f88fc-20260915', '19.3.0'],
  ['0.0.0-experimental-abcdef12-20250101', '19.1.0'],
  ['0.0.0-experimental-abcdef12-20261201', '19.4.0'],
  ['18.3.1', '18.3.1'],
])('React %s counts as %s', (version, release) => expect(releaseOf({version})).toBe(release));

test.each([
  ['babel', '1.0.0', '>=19.1.0-rc.1', true],
  ['babel', '19.1.0-rc.1', '>=1.0.0', false],
  ['babel', '19.1.0-rc.1', '<1', true],
  ['babel', '0.0.0-experimental-a1856f3-20260507', '>=1.0.0', true],
  ['babel', '1.0.0', '>=19.0.0-beta-8a03594-20241020 <1.0.0', false],
  ['babel', '1.0.0', '*', true],
  ['react', '19.0.0-rc-f994737d14-20240522', '>=19', true],
  ['react', '19.0.0-rc-f994737d14-20240522', '<19', false],
  ['react', '0.0.0-experimental-abcdef12-20260101', '>=19.3', true],
  ['react', '18.3.1', '18.x || 19.2.0', true],
  ['react', '19.2.0', '18.x || 19.2.0', true],
  ['react', '19.2.1', '18.x || 19.2.0', false],
  ['oxc', '0.170.0', '>=0.163.0', true],
])('%s %s in %s: %s', (subject, version, range, holds) => expect(inRange(subject, version, range)).toBe(holds));
