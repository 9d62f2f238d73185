import {expect, test} from 'vitest';
import {versionsBetween} from './versions-between.js';

const CANARY = '18.3.0-canary-aaaaaaaaa-20230601';
const RC = '19.0.0-rc-bbbbbbbbb-20240601';
const EXPERIMENTAL = ['0.0.0-experimental-ccccccccc-20230701', '0.0.0-experimental-000000000-20240701'] as const;
const REACT = ['19.1.0', '19.0.0', RC, '19.0.0-rc.0', '18.3.1', CANARY, '18.2.0', '18.1.0', ...EXPERIMENTAL];

test('two stable ends, in either order, search stable versions only', () => {
  expect(versionsBetween('react', ['19.1.0', '18.2.0'], REACT)).toEqual(['18.2.0', '18.3.1', '19.0.0', '19.1.0']);
});

test('a prerelease of React searches its own channel', () => {
  expect(versionsBetween('react', ['18.2.0', RC], REACT)).toEqual(['18.2.0', CANARY, RC]);
  expect(versionsBetween('react', ['18.2.0', EXPERIMENTAL[1]], REACT)).toEqual(['18.2.0', ...EXPERIMENTAL]);
});

test("the Babel plugin's versions go by date", () => {
  const byDate = ['19.0.0-beta-8a03594-20241020', '0.0.0-experimental-fffffff-20250101', '19.1.0-rc.1', '1.0.0'];
  expect(versionsBetween('babel', ['1.0.0', byDate[0]!], byDate.toSorted())).toEqual(byDate);
});
