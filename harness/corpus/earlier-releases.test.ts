import {expect, test} from 'vitest';
import {caseFrom} from '../case/read.js';
import {component} from '../case/testing/folder.js';
import {possibleChecks} from './earlier-releases.js';
import {entryOf, SHIPPED_CORPUS} from './load.js';

const entry = (name: string, fails: string, folder = SHIPPED_CORPUS) =>
  entryOf(`${folder}/${name}.jsx`, caseFrom('case.jsx', `// ${fails}\n${component('return a;')}`), true);

const entries = [
  entry('open', '@fails oxc >=0.5.0 (render)'),
  entry('fixed', '@fails oxc >=0.2.0 <0.3.0 (crash)'),
  entry('elsewhere', '@fails babel >=1.0.0 (handler)'),
  entry('sound', 'It must pass.'),
  entry('yours', '@fails oxc >=0.9.0 (render)', 'yours'),
];

test.each([
  ['0.1.0', ['open', 'fixed', 'elsewhere', 'yours']],
  ['0.4.0', ['open', 'elsewhere', 'yours']],
  // On 0.5.0 the shipped corpus was tried, so from there on a failure of `elsewhere` is a regression.
  ['0.5.0', ['open', 'yours']],
  ['1.0.0', ['open', 'yours']],
])('on oxc %s these may fail: %s', (version, names) => {
  expect([...possibleChecks(entries, {subject: 'oxc', version}).keys()].map(({name}) => name)).toEqual(names);
});

test('nothing is assumed of a subject that no entry names', () => {
  expect(possibleChecks(entries, {subject: 'swc', version: '0.0.1'}).size).toBe(0);
});
