import {readdirSync} from 'node:fs';
import {expect, test} from 'vitest';
import {lockstep} from '../../../cli/testing/lockstep.js';
import {writeApp} from '../testing/app.js';

const PARTS = `import {useState} from 'react';
export function Ticket() {
  const [code] = useState(() => crypto.randomUUID());
  return <p title={code}>Ticket</p>;
}
export function Seen() {
  const [seen] = useState(() => new Set());
  const [turns, setTurns] = useState(0);
  return <button title={turns} onClick={() => (seen.add(turns), setTurns(turns + 1))}>{[...seen].join()}</button>;
}
export const Unused = () => <hr />;`;

const TESTS = `import {act} from 'react';
import {createRoot} from 'react-dom/client';
import {afterEach, describe, expect, test} from 'vitest';
import {Seen, Ticket} from './parts.jsx';
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const root = createRoot(document.body.appendChild(document.createElement('div')));
const show = element => act(() => root.render(element));
const click = () => act(() => document.querySelector('button').click());
afterEach(() => show(null));
describe('Seen', () => {
  test('turns', () => (show(<Seen />), click(), expect(document.body.textContent).toBe('0')));
  test.each([1, 2])('turns', () => void (show(<Seen />), click()));
  test('starts', () => void show(<Seen />));
});
test('shows a ticket', () => void show(<Ticket />));
test('has no snapshot yet', () => expect(1).toMatchSnapshot());
test.skip('is skipped', () => {});`;

const CONFIG = `export default {oxc: {jsx: {runtime: 'automatic'}}, test: {environment: 'jsdom', pool: 'threads'}};`;
const audit = (root, ...flags) =>
  lockstep(root, 'audit', '--tests', '--compiler', 'oxc', '--corpus', 'none', '--json', ...flags);

test('a Vitest suite shows what no assertion looks at, and no file of its is written', async () => {
  const root = writeApp({'vitest.config.mjs': CONFIG, 'src/parts.jsx': PARTS, 'src/parts.test.jsx': TESTS});
  const {status, json} = await audit(root);
  const differs = fails => ({
    name: 'turns',
    describe: ['Seen'],
    verdict: 'differs',
    culprits: ['Seen'],
    finding: {fails},
  });
  expect(json.tests).toMatchObject([
    differs(true),
    differs(false),
    differs(false),
    {name: 'starts', verdict: 'same', ranCompiledCode: true},
    {name: 'shows a ticket', verdict: 'same'},
    {name: 'has no snapshot yet', verdict: 'invalid', file: 'src/parts.test.jsx'},
  ]);
  expect(json.tests[1].finding).toMatchObject({
    difference: {message: 'after click 1: "0" is missing'},
    culprits: [{line: 6, ruleBreaks: [{line: 9, message: expect.stringContaining('`seen.add(turns)` changes state')}]}],
  });
  expect(json.files).toMatchObject([{ran: 5, total: 6, neverRan: [{line: 11}]}]);
  expect(status).toBe(1);
  expect(readdirSync(`${root}/src`)).toEqual(['parts.jsx', 'parts.test.jsx']);
});

test('a suite that runs no compiled code is a fault', async () => {
  const root = writeApp({'sum.test.js': "import {test} from 'vitest'; test('adds', () => {});"});
  const {status, stderr} = await audit(root);
  expect(stderr).toContain('nothing was compiled');
  expect(status).toBe(3);
});
