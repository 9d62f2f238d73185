import {spawnSync} from 'node:child_process';
import {mkdirSync, readFileSync, symlinkSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {AWKWARD, OBEYED} from '../../reports/testing/fixtures.js';
import {PACKAGE_ROOT} from '../case/package-root.js';
import {caseFrom} from '../case/read.js';
import {component, folderWith} from '../case/testing/folder.js';
import {resolveSubjects} from '../subjects/resolve.js';
import {standaloneScript} from './index.js';

/** What a script holds depends on how its finding failed. */
const FAILURES = {
  render: {symptom: 'compiled code computes a wrong value', expected: '<p>', actual: '<p>'},
  separators: {symptom: 'needless text separators depend on what suspended'},
  protocol: {symptom: '$RS throws TypeError'},
  dom: {symptom: 'the streamed page has other noscript content'},
  hydration: {symptom: 'the buffered page hydrates with a mismatch'},
};

async function scriptFor(source: string, check: string, compiler = 'oxc') {
  const difference = {check, message: AWKWARD, fingerprint: '', detail: '', ...FAILURES[check]};
  return standaloneScript(caseFrom('case.jsx', source), difference, {subjects: await resolveSubjects({compiler})});
}

/** Runs it where nothing is installed but what it asks for. */
async function run(source: string, check: string, compiler?: string): Promise<string> {
  const {text, packages} = (await scriptFor(source, check, compiler))!;
  const folder = folderWith({'repro.mjs': text});
  for (const name of packages.map(spec => spec.replace(/@[^@]+$/, ''))) {
    mkdirSync(path.dirname(path.join(folder, 'node_modules', name)), {recursive: true});
    symlinkSync(path.join(PACKAGE_ROOT, 'node_modules', name), path.join(folder, 'node_modules', name));
  }
  const {status, stdout, stderr} = spawnSync(process.execPath, ['repro.mjs'], {cwd: folder, encoding: 'utf8'});
  expect(stderr).toBe('');
  expect(stdout).not.toMatch(OBEYED);
  expect(status).toBe(stdout.endsWith('The bug shows.\n') ? 1 : 0);
  return stdout;
}

const SIGN = "return <p title={`\\`${'\x1b'}`}>{Object.is(a, -0) ? ['west'] : ['east']}</p>;";

function page(content: string, schedule: string[], entry = 'SSR'): string {
  return `import {Suspense} from 'react';
const Text = ({data}) => data.read('a');
const App = ({data}) => <main>${content}</main>;
export const ${entry}_ENTRYPOINT = {fn: App, resources: {a: '\\nlate'}, schedule: ${JSON.stringify(schedule)}};`;
}

const LATE = '<Suspense fallback="…"><Text data={data} /></Suspense>';

test('a compiler bug shows, and a sound case does not', async () => {
  expect(await run(component(SIGN, '[{a: 0}, {a: -0}]'), 'render', 'babel')).toMatch(
    /render 1: "east" became "west".*Expected:.*east.*Actual:.*west.*The bug shows/s,
  );
  expect(await run(component(SIGN, '[{a: 0}, {a: 1}]'), 'render', 'swc')).toContain('does not show');
});

test('a compiler bug shows in a streamed page', async () => {
  const source = `function App({a}) { ${SIGN} }\nexport const FULLSTACK_ENTRYPOINT = {fn: App, sequentialRenders: [{a: 0}, {a: -0}]};`;
  expect(await run(source, 'render')).toMatch(/render 2, retried.*"west".*The bug shows/s);
});

// Scripts of one kind are built once, so the tests share these pages.
const FAILING = {
  separators: page('<p><Text data={data} /></p>', ['render readable', 'pipe']),
  dom: page(`<noscript>${LATE}</noscript>`, ['pipe', 'chunks 7']),
  hydration: page('<pre><Text data={data} /></pre>', []),
};
const SOUND = page(`<button>go</button>${LATE}`, [
  'render prerender',
  'resume',
  'pipe',
  'hydrate transition',
  'settle a',
]);
const textOf = async (source: string, check: string) => (await scriptFor(source, check))!.text;

test.each(Object.keys(FAILING))('a failure of %s shows', async check => {
  expect(await run(FAILING[check], check)).toContain('The bug shows');
});

test.each(['protocol', 'hydration'])('a sound page passes %s, also when it hydrates in mid-stream', async check => {
  expect(await run(SOUND, check)).toContain('does not show');
});

test('only the failing check and the renderers in use go in', async () => {
  const text = await textOf(FAILING.separators, 'separators');
  const sections = /(?<=^\/\/ ==== .*\/)(dom|hydration|separators|readable|prerender)(?=\.js)/gm;
  expect(text.match(sections)!.sort()).toEqual(['readable', 'separators']);
});

test('a script holds no code for what its finding does not use', async () => {
  const texts = await Promise.all(Object.entries(FAILING).map(([check, source]) => textOf(source, check)));
  expect(texts.map(text => [text.includes('JSDOM('), text.includes('hydrateRoot(')])).toEqual([
    [false, false],
    [true, false],
    [true, true],
  ]);
  expect(texts[2]).not.toMatch(/case 'resume'|class User\b|class Stylesheets\b|class IdleCache\b/);
  expect(await textOf(SOUND, 'hydration')).toMatch(/case 'resume'[^]*class User\b/);
  const ofCompiler = (await scriptFor(component(SIGN), 'render', 'swc'))!.text;
  expect(ofCompiler).not.toMatch(/class CacheProbe|class Housekeeping|function guardLoops|function goOffline/);
});

test('a case that imports other modules gets no script', async () => {
  expect(await scriptFor(`import './own.js';\n${component('return a;')}`, 'render')).toBeUndefined();
});

test.each([
  ['value', 'long-text-loses-its-byte-order-mark'],
  ['reply', 'reply-loses-a-shared-typed-array'],
])('a failure of %s in Server Components shows', async (check, name) => {
  const source = readFileSync(path.join(PACKAGE_ROOT, `corpus/rsc/${name}.jsx`), 'utf8');
  expect(await run(source, check)).toContain('The bug shows');
  expect(await run(source.replace(/\\ufeff|, bytes/, ''), check)).toContain('does not show');
});
