import {readdirSync} from 'node:fs';
import {expect, onTestFinished, test} from 'vitest';
import {loadBackend} from '../../../subjects/backends/index.js';
import {resolveCompiler} from '../../../subjects/resolve.js';
import {writeApp} from '../testing/app.js';
import {findTestCommand} from './command.js';
import {describeDifference} from './compare.js';
import {CompiledModules} from './compiled-modules.js';
import {Evidence} from './evidence.js';
import {Suite} from './suite.js';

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

// Three runs, where the whole command would take a dozen: each starts jsdom.
test('a Vitest suite shows what no assertion looks at, and no file of its is written', async () => {
  const root = writeApp({'vitest.config.mjs': CONFIG, 'src/parts.jsx': PARTS, 'src/parts.test.jsx': TESTS});
  const modules = new CompiledModules(await loadBackend(await resolveCompiler('oxc')), {});
  const suite = new Suite(findTestCommand(root), root, {onEvent: event => modules.hear(event), variables: () => ({})});
  onTestFinished(() => suite.close());

  const ran = [...(await suite.run({})).tests.values()].filter(({outcome}) => outcome !== 'skipped');
  const tests = ran.map(event => new Evidence(event));
  const rounds = {compiled: await suite.run({compiled: modules.texts()}), plain: await suite.run({isShifted: true})};
  for (const [side, result] of Object.entries(rounds))
    for (const each of tests) if (each.isOpen) each.add(side, result);

  expect(tests.map(({test, assessment}) => `${test.titles.join(' > ')}: ${assessment.verdict}`)).toEqual([
    ...Array(3).fill('Seen > turns: differs'),
    'Seen > starts: same',
    'shows a ticket: same',
    'has no snapshot yet: invalid',
  ]);
  const messageOf = ({plain, compiled, assessment}) =>
    describeDifference(plain, compiled[0], assessment.places).message;
  expect(tests.slice(0, 2).map(messageOf)).toEqual([
    expect.stringContaining('it fails when compiled'),
    'after click 1: "0" is missing',
  ]);
  expect(modules.functionsIn(ran[0].trace.covered).map(({name}) => name)).toEqual(['Seen']);
  expect(readdirSync(`${root}/src`)).toEqual(['parts.jsx', 'parts.test.jsx']);
});
