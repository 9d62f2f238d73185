import path from 'node:path';
import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {InputError} from './errors.js';
import {readCasesAt} from './find.js';
import {MAX_CASE_BYTES} from './limits.js';
import {movedTo} from './move.js';
import {entryProperty, parseCase} from './parse.js';
import {readPragmas} from './pragmas.js';
import {caseFrom, readCase} from './read.js';
import {component, folderWith} from './testing/folder.js';

const source = `// @react >=19\n${component('return <p>é€ {a}</p>;')}`;
const read = (name, content) => readCase(path.join(folderWith({[name]: content}), name));

describe('files as people save them', () => {
  test.each([
    ['a byte-order mark', `\ufeff${source}`],
    ['CRLF', source.replaceAll('\n', '\r\n')],
    ['CR', source.replaceAll('\n', '\r')],
    ['UTF-16', Buffer.from(`\ufeff${source}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(source, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${source}`, 'utf16le').swap16()],
  ])('%s', (_name, content) => {
    expect(read('a.jsx', content)).toMatchObject({source, target: 'compiler'});
  });

  test('an upper-case extension, accents and spaces', () => {
    expect(read('mes cas/été 1.TSX', `let n: number;\n${source}`).path).toMatch(/mes cas.été 1\.tsx$/);
  });

  test('a licence header above the pragmas', () => {
    const header = '/**\n * Copyright (c) A <a@b.example>\n *\n * @license MIT @x\n * @format\n */\n\n';
    expect(readPragmas(read('a.jsx', header + source))).toEqual(readPragmas(read('a.jsx', source)));
  });

  test.each(['{fn: 1} as const', '{fn: 1} satisfies object', '({fn: 1} as const) satisfies object'])('%s', value => {
    const file = parseCase(caseFrom('a.tsx', `export const SSR_ENTRYPOINT = ${value};`));
    expect(entryProperty(file, 'fn').value).toMatchObject({value: 1});
  });

  test('an entry point that is exported by name', () => {
    const testCase = caseFrom('a.js', 'const entry = {fn: 1};\nexport {entry as FULLSTACK_ENTRYPOINT};');
    expect(testCase.target).toBe('fullstack');
    expect(entryProperty(parseCase(testCase), 'fn')).toBeDefined();
  });
});

test.each([
  ['a syntax error', 'let a;\nlet = = 1;', /a\.jsx:2:\d+: syntax error/],
  ['no entry point', 'export const a = 1;', /a\.jsx: no entry point/],
  ['two entry points', 'export const SSR_ENTRYPOINT = {}, FIXTURE_ENTRYPOINT = {};', /keep only one/],
  ['a code page', Buffer.from('let a;\n// é', 'latin1'), /a\.jsx:2: .*UTF-8/],
  ['a newer format', '// @build fast\n// @lockstep 2\n<<<', /a\.jsx:2: .*newer format \(2\)/],
  ['too much text', ' '.repeat(MAX_CASE_BYTES + 1), /the limit is/],
  ['deep nesting', `let a = ${'['.repeat(500)}${']'.repeat(500)};`, /nests deeper/],
  ['nesting that overflows the parser', `let a = ${'['.repeat(100_000)}`, /nests deeper/],
])('refuses %s', (_name, content, message) => {
  expect(() => read('a.jsx', content)).toThrow(message);
});

test('any text is a case or a clear error', () => {
  const edit = fc.tuple(fc.nat(source.length), fc.nat(8), fc.string({unit: 'binary', maxLength: 4}));
  fc.assert(
    fc.property(edit, ([at, length, text]) => {
      try {
        expect(caseFrom('a.jsx', source.slice(0, at) + text + source.slice(at + length)).target).toBe('compiler');
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/^a\.jsx[^\n]+$/);
      }
    }),
    {seed: 1, numRuns: 300},
  );
});

test('a folder gives its cases and its bad files, but not the modules that cases import', async () => {
  const folder = folderWith({
    'a.jsx': `import './lib/helper';\n${source}`,
    'B.JSX': '<',
    'lib/helper.js': 'export {};',
    'a.test.ts': '',
    'notes.md': '',
  });
  const found = await readCasesAt(folder);
  expect(found.map(outcome => [path.basename(outcome.file), 'problem' in outcome])).toEqual([
    ['B.JSX', true],
    ['a.jsx', false],
  ]);
  expect(await readCasesAt(`${folder}/a.j*`)).toHaveLength(1);
});

test('a moved case reaches the same modules', () => {
  const header = '// @recorded {"wrapper":"./w.js","aliases":{"x":"../x.js"}}\n';
  const testCase = caseFrom('/app/out/a.jsx', `${header}import b from '../src/b';\nimport 'react';\n${component('')}`);
  const moved = movedTo(testCase, '/app/corpus/deep/a.jsx');
  expect(moved.source).toContain(`import b from "../../src/b";\nimport 'react';`);
  expect(readPragmas(moved).recorded).toEqual({wrapper: '../../out/w.js', aliases: {x: '../../x.js'}});
});

test.each([
  ['a.js', 'module.exports = {FIXTURE_ENTRYPOINT: {fn() {}}};', /^\S*a\.js: it is CommonJS/],
  ['a.js', 'exports.FIXTURE_ENTRYPOINT = {fn() {}};', /^\S*a\.js: it is CommonJS/],
  ['a.cjs', source, /^\S*a\.cjs: it is CommonJS/],
  ['a.js', '// @flow\ncomponent Foo() {}', /a\.js:2:\d+: .*Flow's component and hook syntax/],
  ['a.js', 'let a: number = 1;\nlet b = ;', /a\.js:2:9: syntax error/],
])('names the cause for %s with %s', (name, content, message) => {
  expect(() => read(name, content)).toThrow(message);
});

test('in a folder, an .mjs or .mts file counts only if it exports an entry point', async () => {
  const folder = folderWith({
    'a.mjs': source,
    'b.mts': 'export const FIXTURE_ENTRYPOINT: object = {fn() {}};',
    'broken.mjs': 'export const FIXTURE_ENTRYPOINT = ;',
    'vite.config.mts': 'export default {};',
    'finding/repro.mjs': `const caseSource = ${JSON.stringify(source)};`,
  });
  const found = await readCasesAt(folder);
  expect(found.map(outcome => [path.basename(outcome.file), 'problem' in outcome])).toEqual([
    ['a.mjs', false],
    ['b.mts', false],
    ['broken.mjs', true],
  ]);
});
