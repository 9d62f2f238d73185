import fc from 'fast-check';
import {expect, test} from 'vitest';
import {expectedChecks, expecting, wasSeenOn} from './expectations.js';

const react = version => ({subject: 'react', version});
const since18 = [{subject: 'react', range: '>=18.2.0', checks: ['dom']}];

test('an entry covers the version that it was seen on and later ones, of its subject only', () => {
  const fails = expecting([], {subject: 'babel', version: '19.1.0-rc.1'}, ['render']);
  expect(expectedChecks(fails, {subject: 'babel', version: '1.0.0'})).toEqual(['render']);
  expect(expectedChecks(fails, {subject: 'babel', version: '19.0.0-beta-8a03594-20241020'})).toEqual([]);
  expect(expectedChecks(fails, {subject: 'oxc', version: '20.0.0'})).toEqual([]);
});

test.each([
  ['oxc', '0.163.0', 'oxc@0.163.0', true],
  ['oxc', '0.163.0', 'oxc:/builds/oxc', false],
  ['oxc', '0.164.0', 'oxc@0.164.0', false],
  ['babel', '1.0.0', 'babel@1.0.0', true],
  ['babel', '1.1.0', 'babel@1.1.0', false],
])('an entry was seen on %s %s given as %s: %s', (name, version, spec, seen) => {
  const fails = [
    {subject: 'oxc', range: '>=0.163.0', checks: ['render']},
    {subject: 'babel', range: '>=19.1.0-rc.1', checks: ['render']},
  ];
  expect(wasSeenOn({testCase: {target: 'compiler'}, pragmas: {fails}}, {compiler: {name, version, spec}})).toBe(seen);
});

test('a fix ends the range, and removes one that began there', () => {
  expect(expecting(since18, react('19.1.0'), [])).toEqual([{...since18[0], range: '>=18.2.0 <19.1.0'}]);
  expect(expecting(since18, react('18.2.0'), [])).toEqual([]);
});

test('a failure on an old version leaves what is known of later ones', () => {
  expect(expecting(since18, react('18.0.0'), ['bytes'])[1].range).toBe('>=18.0.0 <18.2.0');
});

test('after an update the release does what is said, and earlier ones are as they were', () => {
  const versions = ['18.0.0', '18.2.0', '18.3.1', '19.0.0', '19.2.0', '19.3.1'];
  const update = fc.tuple(fc.nat(versions.length - 1), fc.subarray(['dom', 'bytes']));
  fc.assert(
    fc.property(fc.constantFrom('*', '18.x || >=19.2', '19.0.0', '<19'), fc.array(update), (range, updates) => {
      let fails = [{subject: 'react', range, checks: ['protocol']}];
      for (const [at, checks] of updates) {
        const earlier = () => versions.slice(0, at).map(version => expectedChecks(fails, react(version)).sort());
        const before = earlier();
        fails = expecting(fails, react(versions[at]), checks);
        expect(expectedChecks(fails, react(versions[at]))).toEqual(checks);
        expect(earlier()).toEqual(before);
      }
    }),
    {seed: 1},
  );
});
