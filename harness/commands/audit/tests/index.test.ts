import {expect, test} from 'vitest';
import {lockstep} from '../../../cli/testing/lockstep.js';
import {faultOf} from '../fault.js';
import {writeApp} from '../testing/app.js';

const LABEL = `const probe = {name() { return String(this === undefined); }};
export function Label({text}) { return <p title={text}>{(0, probe.name)()}</p>; }
export const Unused = () => <hr />;`;

const TESTS = `import {renderToString} from 'react-dom/server';
import {expect, test} from 'vitest';
import {Label} from './label.jsx';
test.each([1, 2, 3])('has no this', () => expect(renderToString(<Label />)).toContain('true'));
test('adds', () => {});`;

test('the function to blame is named, and so is the known bug behind it', async () => {
  const config = `export default {test: {pool: 'threads'}};`;
  const root = writeApp({'vitest.config.mjs': config, 'src/label.jsx': LABEL, 'src/label.test.jsx': TESTS});
  const {status, json} = await lockstep(root, 'audit', '--tests', '--compiler', 'oxc', '--json');
  const finding = {fails: true, culprits: [{line: 2}], bug: {name: 'this-gained-through-comma-callee'}};
  expect(json.tests).toMatchObject([
    ...Array.from({length: 3}, () => ({
      file: 'src/label.test.jsx',
      name: 'has no this',
      verdict: 'differs',
      culprits: ['Label'],
      finding,
    })),
    {name: 'adds', verdict: 'same', ranCompiledCode: false},
  ]);
  expect(json.files).toMatchObject([{ran: 2, total: 3, neverRan: [{line: 3}]}]);
  expect(status).toBe(1);
});

test('a suite that runs no compiled code, or too little of the app, is a fault', () => {
  const report = ranCompiledCode => ({
    components: [],
    tests: [{verdict: 'same', ranCompiledCode}],
    coverage: {ran: 1, total: 2},
    finished: true,
  });
  expect(faultOf(report(false), {})).toContain('nothing was compiled');
  expect(faultOf(report(true), {minCoverage: 50})).toBeUndefined();
  expect(faultOf(report(true), {minCoverage: 51})).toContain('50% of the audited code ran');
});
