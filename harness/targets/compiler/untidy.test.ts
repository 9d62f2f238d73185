import {describe, expect, test} from 'vitest';
import {caseFrom} from '../../case/read.js';
import {resolveCompiler} from '../../subjects/resolve.js';
import {canary} from './testing/canary.js';
import {check} from './testing/cases.js';

const ENTRY = 'export const FIXTURE_ENTRYPOINT = {fn: Component, params: [{a: 1}]};';
const caseOf = (file, code, entry = ENTRY) => caseFrom(file, `${code}\n${entry}`);

const UNTIDY = {
  'TypeScript in .js': ['a.js', 'function Component({a}: {a: number}) { return <p>{a! as number}</p>; }'],
  'Flow in .js': ['a.js', 'function Component({a}: {|a: ?number|}) { return <p>{(a: any)}</p>; }'],
  'Flow that is also JavaScript': [
    'a.jsx',
    `// @flow\nimport {useState} from 'react';\nfunction Component() { return <p>{useState<number>(0)[0]}</p>; }`,
  ],
  'React with no import': ['a.js', 'function Component({a}) { return <p>{React.useState(a)[0]}</p>; }'],
  'an .mjs file': ['a.mjs', 'function Component({a}) { return <p>{a}</p>; }'],
};

const NEW_SYNTAX = {
  'a decorator': [
    'a.jsx',
    `const kept = () => {}; class Shop { @kept price() { return 1; } }
    function Component({a}) { return <p>{a}{new Shop().price()}</p>; }`,
  ],
  'a using declaration': [
    'a.jsx',
    `function lock() { using held = {[Symbol.dispose]() {}}; return 1; }
    function Component({a}) { return <p>{a}{lock()}</p>; }`,
  ],
};

describe.each(['babel', 'oxc', 'swc'])('%s', name => {
  test.each(Object.entries(UNTIDY))('compiles and renders %s', async (_name, [file, code]) => {
    const result = await check(caseOf(file, code), {compiler: await resolveCompiler(name)});
    expect(result).toMatchObject({
      verdict: 'same',
      warnings: [],
      compilation: {memoized: true},
      activity: {rendered: true, threw: undefined},
    });
  });

  test.each(Object.entries(NEW_SYNTAX))('renders %s on a Node that lacks it', async (_name, [file, code]) => {
    const result = await check(caseOf(file, code), {compiler: await resolveCompiler(name)});
    expect(result).toMatchObject({verdict: 'same', activity: {rendered: true, threw: undefined}});
  });
});

test('a compiler that loses the import of React is caught', async () => {
  const code = `import * as React from 'react';\nfunction Component({a}) { return <p>{React.useState(a)[0]}</p>; }`;
  const compiler = canary(output => output.replace(/import \* as React .*/, ''));
  expect((await check(caseOf('a.js', code), {compiler})).verdict).toBe('differs');
});

test.each([
  [
    'is no component',
    'const Other = () => <p />; function foo(a) { return [a]; }',
    /^foo was not compiled.*--mode all/,
  ],
  ['is declined', 'function useFoo(a) { "use no memo"; return useFoo; }', /^useFoo was not compiled/],
  ['throws anyway', 'function Foo() { return <p>{missing}</p>; }', /throws ReferenceError: missing is not defined$/],
])('says so when the function %s', async (_name, code, warning) => {
  const entry = `export const FIXTURE_ENTRYPOINT = {fn: ${/function (\w+)/.exec(code)[1]}, params: [{}]};`;
  expect((await check(caseOf('a.js', code, entry))).warnings).toEqual([expect.stringMatching(warning)]);
});

test('has nothing to add when --mode all compiles it', async () => {
  const testCase = caseOf('a.js', 'function foo(a) { return [a]; }', ENTRY.replace('Component', 'foo'));
  expect((await check(testCase, {mode: 'all'})).warnings).toEqual([]);
});

test.each([
  [{environment: {enableFunctionOutlining: 3}}, /options: enableFunctionOutlining: .*expected boolean/],
  [{gating: 5}, /options: Could not parse external function.*\(given gating: 5\)$/],
])('says which option Babel refuses: %j', async (compilerOptions, message) => {
  const testCase = caseOf('a.js', UNTIDY['an .mjs file'][1]);
  await expect(check(testCase, {compiler: await resolveCompiler('babel'), compilerOptions})).rejects.toThrow(message);
});
