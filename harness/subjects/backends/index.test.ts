import path from 'node:path';
import {describe, expect, test} from 'vitest';
import {PACKAGE_ROOT} from '../../case/package-root.js';
import {folderWith} from '../../case/testing/folder.js';
import {COMPILER_NAMES} from '../compilers.js';
import {packageSeenFrom} from '../packages.js';
import {compilerLabel, resolveCompiler} from '../resolve.js';
import {loadBackend} from './index.js';
import {unknownOptions} from './option-names.js';

const pathOf = name => JSON.stringify(packageSeenFrom(PACKAGE_ROOT, name).directory);
const backendOf = async spec => loadBackend(await resolveCompiler(spec));

const MODULE = `import {memo, useRef, useState} from 'react';
import type {Props} from './types';
export function Plain({a}: Props) { return <p>{a}</p>; }
export const Wrapped = memo(({a}: Props) => <b>{a}</b>);
export function Impure() {
  const ref = useRef(0);
  { const ref = 0; }
  return <p>{ref.current ?? ['none', '\\u0041']}</p>;
}
export function OptedOut({a}: Props) { 'use no memo'; return <i>{a}</i>; }
export function useNothingToCache() { const unused = 1; const [state] = useState(0); return state; }
export const helper = (a: number) => [a];
export default function ({a}: Props) { 'use memo'; return <u>{a}</u>; }
`;

/** An adapter module around the real Babel plugin, which leaves JSX and types in. `body` may return first. */
function adapter(body = '', fields = `name: 'port', version: '2.1'`) {
  const folder = folderWith({
    'adapter.mjs': `import {createRequire} from 'node:module';
      const require = createRequire(import.meta.url);
      export default {${fields}, async transform({source, filename, compile, options}) {
        ${body};
        const plugins = compile ? [[require(${pathOf('babel-plugin-react-compiler')}), options]] : [];
        const parserOpts = {plugins: ['jsx', 'typescript']};
        return require(${pathOf('@babel/core')}).transformAsync(source, {filename, configFile: false, parserOpts, plugins});
      }};`,
  });
  return path.join(folder, 'adapter.mjs');
}

/** oxc as it was before 0.162, when it did not say what it compiled. */
function silentOxc() {
  const index = `exports.transformSync = (...args) => {
    const {code, errors, fatal} = require(${pathOf('oxc-transform-react')}).transformSync(...args);
    return {code, errors, fatal};
  };`;
  return `oxc:${folderWith({'package.json': '{"name": "oxc-transform-react", "version": "0.158.0"}', 'index.js': index})}`;
}

describe.each([...COMPILER_NAMES.map(name => [name, () => name]), ['an adapter', adapter], ['old oxc', silentOxc]])(
  '%s',
  (name, spec) => {
    test('lowers both sides, and tells which functions it compiled', async () => {
      const backend = await backendOf(spec());
      const reference = backend.lower(MODULE, '/app/module.tsx');
      const {code, compiled, declined} = backend.compile(MODULE, '/app/module.tsx', {});
      for (const output of [reference, code]) expect(output).not.toMatch(/<p>|Props|\.\/types/);
      expect(reference).not.toContain('compiler-runtime');
      expect(code).toContain('react/compiler-runtime');
      expect(compiled.map(({line}) => line)).toEqual([3, 4, 11, 13]);
      // Rspack's one reason names no line, and two functions are left.
      if (name !== 'rspack') expect(declined[0]).toMatchObject({functionName: 'Impure'});
    });
  },
);

test.each(COMPILER_NAMES)('%s compiles with a misspelt option, which gets a warning', async name => {
  const subject = await resolveCompiler(name);
  const backend = await loadBackend(subject);
  const options = {target: '18', compilationMod: 'all', environment: {enableMagic: true}};
  expect(unknownOptions(options, backend, subject)).toEqual([
    expect.stringMatching(/has no option "compilationMod"; did you mean "compilationMode"\?$/),
    expect.stringMatching(/has no option "environment.enableMagic"$/),
  ]);
  expect(backend.compile(MODULE, 'module.tsx', options).code).toContain('react-compiler-runtime');
});

test('Bun refuses a mode that it lacks, and goes on after code that does not parse', async () => {
  const bun = await backendOf('bun');
  expect(() => bun.compile(MODULE, 'a.tsx', {compilationMode: 'all'})).toThrow(/in the mode infer alone/);
  expect(() => bun.lower('let = ;', 'a.jsx')).toThrow(/Unexpected/);
  expect(bun.lower('export const text = ["\u2028", process.env.NODE_ENV];', 'a.jsx')).toContain('process.env.NODE_ENV');
});

test('an adapter that throws, exits or never answers fails that one case', async () => {
  const subject = await resolveCompiler(
    adapter(`if (source === 'throw') throw new Error('no luck');
      if (source === 'exit') process.exit(3);
      if (source === 'wait') await new Promise(() => {});
      if (source === 'missing') await import('./native.node.js');
      if (source === 'garbage') return {code: 'let = ;'};
      return {code: source};`),
  );
  expect(compilerLabel(subject)).toBe('port@2.1.0');
  const {compile} = await loadBackend(subject);
  const failure = source => () => compile(source, 'a.jsx', {});
  expect(failure('throw')).toThrow('no luck');
  expect(failure('exit')).toThrow('process.exit');
  expect(failure('wait')).toThrow('can never settle');
  expect(failure('garbage')).toThrow(expect.objectContaining({name: 'UnparsableOutput'}));
  expect(failure('missing')).toThrow(expect.objectContaining({name: 'InputError'}));
  expect(compile('fine', 'a.jsx', {}).code).toBe('fine');
});

test.each([
  ['export const name = 1;', /needs `export default/],
  ['export default function () {}', /for a Babel plugin, give its folder/],
  ['export default {name: "a", version: "1"};', /needs a function `transform`/],
  ['export default {name: "a", version: "1", transform: ({source}) => source};', /gave no \{code\}/],
  ['import "not-installed";', /Cannot find package 'not-installed'/],
  ['process.exit(7);', /exit code 7/],
])('the adapter module `%s` is bad input', async (code, message) => {
  const file = path.join(folderWith({'adapter.mjs': code}), 'adapter.mjs');
  await expect(resolveCompiler(file)).rejects.toThrow(message);
});

test('a package that is no Babel plugin, and an swc without the compiler, do not load', async () => {
  const folder = folderWith({
    'other/package.json': '{"name": "other"}',
    'other/index.js': 'exports.answer = 42;',
    'swc/package.json': '{"name": "swc-fork", "version": "0.1.0"}',
    'swc/index.js': 'exports.transformSync = () => { throw new Error("unknown field `reactCompiler`"); };',
  });
  await expect(backendOf(`${folder}/other`)).rejects.toThrow(/exports no Babel plugin/);
  await expect(backendOf(`swc:${folder}/swc`)).rejects.toThrow(/too old to have the React Compiler/);
  await expect(resolveCompiler('swc@1.13.5')).rejects.toThrow(/too old to have the React Compiler/);
});
