import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {describe, expect, onTestFinished, test} from 'vitest';
import {resolveCompiler} from '../../subjects/resolve.js';
import {inserting} from './testing/canary.js';
import {check, fixture} from './testing/cases.js';

const COMPONENT = 'function Component({list}) { return <p>{list.map(item => item + 1)}</p>; }';
const RENDERS = '{list: [1]}, {list: [2]}';

describe.each(['babel', 'oxc', 'swc'])('%s', async name => {
  const compiler = await resolveCompiler(name);
  const run = (code, options) => check(fixture(code, RENDERS), {compiler, artifacts: true, ...options});
  const memoizes = async (code, options) => (await run(code, options)).compilation.memoized;

  test('compiles TypeScript and names what it compiled', async () => {
    const testCase = fixture(
      'enum E {A} function Component({list}: {list: number[]}) { return <p>{list[E.A]!}</p>; }',
      RENDERS,
    );
    const result = await check(
      {...testCase, path: testCase.path.replace('unsaved.jsx', 'node_modules/a/UNSAVED.TSX')},
      {compiler},
    );
    expect(result).toMatchObject({
      verdict: 'same',
      compilation: {memoized: true, compiled: [{functionName: 'Component'}]},
    });
  });

  test('takes the mode from the settings, and before that from a pragma', async () => {
    expect(await memoizes(COMPONENT, {mode: 'annotation'})).toBe(false);
    expect(await memoizes(`// @compilationMode:"infer"\n${COMPONENT}`, {mode: 'annotation'})).toBe(true);
    expect(await memoizes(COMPONENT.replace('return', '"use memo"; return'), {mode: 'annotation'})).toBe(true);
    expect(await memoizes(COMPONENT.replace('return', '"use no memo"; return'))).toBe(false);
  });

  test('passes flags on, and warns of one that it lacks', async () => {
    const outlines = async (...args) => (await run(...args)).artifacts['compiled.js'].includes('_temp');
    expect(await outlines(COMPONENT)).toBe(true);
    expect(await outlines(`// @enableFunctionOutlining:false\n${COMPONENT}`)).toBe(false);
    expect(await outlines(COMPONENT, {compilerOptions: {environment: {enableFunctionOutlining: false}}})).toBe(false);
    expect((await run(`// @enableMagic @validateHooksUsage\n${COMPONENT}`)).warnings).toEqual([
      expect.stringContaining('@enableMagic'),
    ]);
  });

  test('runs code for React 18 on react-compiler-runtime', async () => {
    const {verdict, artifacts} = await run(`// @target:"18"\n${COMPONENT}`);
    expect(verdict).toBe('same');
    expect(artifacts['compiled.js']).toContain('react-compiler-runtime');
  });

  test('refuses a bad option as bad input', async () => {
    await expect(run(COMPONENT, {compilerOptions: {target: 'next'}})).rejects.toThrow(
      /^[^\n]*refuses its options[^\n]*$/,
    );
  });

  test('says where and why it declined', async () => {
    const code = `import {useRef} from 'react';\nconst Component = () => {\n  const ref = useRef(0);\n  return <p>{ref.current}</p>;\n};`;
    const {verdict, compilation} = await run(code, {compilerOptions: {panicThreshold: 'all_errors'}});
    expect(verdict).toBe('same');
    expect(compilation.declined[0]).toMatchObject({
      reason: 'Cannot access refs during render',
      line: 4,
      functionName: 'Component',
      internal: false,
    });
  });
});

test.each([
  ['// @strict', 'let calls = 0; const shows = () => ++calls === 2;'],
  ['// @build production', 'const shows = () => !Object.isFrozen(<p />);'],
])('%s changes how React runs', async (pragma, helper) => {
  const code = `${helper} function mark() { return 1; } function Component() { 'use no memo'; return <p>{shows() && mark()}</p>; }`;
  const compiler = inserting('2');
  expect((await check(fixture(code), {compiler})).verdict).toBe('same');
  expect((await check(fixture(`${pragma}\n${code}`), {compiler})).verdict).toBe('differs');
});

test('compiles an aliased module too, inside a wrapper', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'lockstep-alias-'));
  onTestFinished(() => rmSync(folder, {recursive: true}));
  const file = path.join(folder, 'parts.jsx');
  writeFileSync(
    file,
    'function mark() { return 1; } export default function Frame({children}) { return <p>{children}{mark()}</p>; }',
  );
  const compiler = inserting('2');
  const aliased = await check(fixture('import Component from "parts";'), {compiler, aliases: {parts: file}});
  const wrapped = await check(fixture('function Component() { return <i />; }'), {compiler, wrapper: file});
  for (const {differences} of [aliased, wrapped]) expect(differences[0].message).toBe('render 1: "1" became "2"');
});

test('performs events in place of clicks, and reports the activity', async () => {
  const code = `function mark() { return 1; } function Leaf() { return <i />; }
    function Component() { return <p><Leaf /><input onChange={event => console.log(event.target.value + mark())} /></p>; }`;
  const testCase = fixture(code, '{}, {}', 'events: [[], [{type: 0, text: "a"}]]');
  const {differences, activity} = await check(testCase, {compiler: inserting('2')});
  expect(differences[0].message).toMatch(/^render 2, type "a".*: the log "a1" became "a2"$/);
  expect(activity.rendered).toBe(true);
  expect(activity.renders.subject).toBeLessThan(activity.renders.reference);
  const throwing = await check(fixture('function Component() { throw new RangeError("no"); }'));
  expect(throwing.activity).toMatchObject({rendered: false, threw: 'RangeError: no'});
});
