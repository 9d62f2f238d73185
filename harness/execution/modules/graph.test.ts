import {mkdirSync, symlinkSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import * as React from 'react';
import {describe, expect, test} from 'vitest';
import {convertInPlace} from './convert-in-place.js';
import {loadGraph, lower} from './graph.js';
import {folderWith} from '../../case/testing/folder.js';
import {evaluate} from './testing/evaluate.js';

const asIs = source => source;

async function run(root, source, options = {}) {
  return evaluate(await loadGraph({testCase: {path: path.join(root, 'src/case.tsx'), source}, ...options}));
}

describe('a case that imports only React', () => {
  test.each([
    ['export const a = 1, b = 2;', {a: 1, b: 2}],
    ['const a = 1\nexport {a, a as b}\n;[0]', {a: 1, b: 1}],
    ['export default 1 + 2', {default: 3}],
    ['const exports = 1, require = 2, Object = 3; export const a = exports + require + Object;', {a: 6}],
    ['export const a = typeof useState;\nimport {useState} from "react";', {a: 'function'}],
    [
      'import R, {useId as $} from "react"; import * as all from "react"; export const a = R.useId === $ && all.useId === $',
      {a: true},
    ],
    ['export const a = `\nexport const b = 1;\nimport x from "y"`.length', {a: 38}],
    ['export const a = [this, (function () { return this; })()];', {a: [undefined, undefined]}],
    ['export const a = f.name; export default function f() {}', {a: 'f', default: expect.any(Function)}],
    ['export let a = 1; a++; // the end', {a: 2}],
  ])('%s', async (source, expected) => {
    expect(convertInPlace(source)).toBeDefined();
    expect({...(await run('/none', source, {transform: asIs}))}).toEqual(expected);
  });

  test('keeps its code and its lines', () => {
    const body = 'const a = "x" + "y", b = !0 ? -0 : 1e3;';
    const lines = convertInPlace(`import {\n useId,\n} from 'react';\n${body}`).code.split('\n');
    expect(lines[3]).toBe(body);
  });

  test('may use forms that need a full conversion', async () => {
    const source =
      'export default function () {}\nexport const a = [process.env.NODE_ENV, import.meta.env.PROD, process.env.HOME]';
    expect((await run('/none', source, {build: 'production'})).a).toEqual(['production', true, undefined]);
  });

  test('finds the compiler runtime without installing it', async () => {
    expect((await run('/none', 'export {c} from "react-compiler-runtime"')).c).toBeTypeOf('function');
  });
});

describe('own modules', () => {
  test('are transformed, workspaces included; dependencies are not, and load once', async () => {
    const root = folderWith({
      'src/own.ts': 'export {id as viaOwn} from "shared"; export {ui} from "ui";',
      'packages/ui/package.json': '{"main": "index.tsx"}',
      'packages/ui/index.tsx': 'export const ui = (<b />).type;',
      'node_modules/shared/package.json': '{"module": "index.js"}',
      'node_modules/shared/index.js': 'import "./a.css"; export const id = {}; export const unused = "left out";',
      'node_modules/shared/a.css': 'a {}',
      'node_modules/old/index.js':
        'require("fs"); module.exports = {id: require("shared").id, hook: require("react").useId};',
    });
    symlinkSync(path.join(root, 'packages/ui'), path.join(root, 'node_modules/ui'));
    const seen = [];
    const transform = (source, file) => (seen.push(path.relative(root, file)), lower(source, file));
    const loaded = await run(root, 'export * from "./own.js"; export {default as old} from "old";', {transform});
    expect(seen).toEqual(['src/case.tsx', 'src/own.ts', 'packages/ui/index.tsx']);
    expect(loaded.ui).toBe('b');
    expect(loaded.old.id).toBe(loaded.viaOwn);
    expect(loaded.old.hook).toBe(React.useId);
  });

  test('resolve through the paths of a referenced and extended tsconfig, and through aliases', async () => {
    const root = folderWith({
      'tsconfig.json': '{"files": [], "references": [{"path": "./tsconfig.app.json"}]}',
      'tsconfig.app.json': '{"extends": "./base.json", /* comment */ "include": ["src"]}',
      'base.json': '{"compilerOptions": {"paths": {"@/*": ["./src/*"]}}}',
      'src/a.ts': 'export {b as a} from "@/lib/b";',
      'src/lib/b/index.ts': 'export const b: number = 1;',
      'other/c.js': 'module.exports = {c: require("./d.cjs")};',
      'other/d.cjs': 'module.exports = 2;',
    });
    const loaded = await run(root, 'export {a} from "@/a"; export {c} from "~/c";', {aliases: {'~': `${root}/other`}});
    expect({...loaded}).toEqual({a: 1, c: 2});
  });

  test('keep live bindings in a cycle', async () => {
    const root = folderWith({
      'src/index.ts': 'export * from "./a"; export * from "./b";',
      'src/a.ts': 'import * as all from "."; export const read = () => all.count;',
      'src/b.ts': 'export let count = 0; export const add = () => count++;',
    });
    const {add, read} = await run(root, 'export * from "./index";');
    add();
    expect(read()).toBe(1);
  });

  test('import styles, JSON, images and text', async () => {
    const root = folderWith({
      'package.json': '{}',
      'public/logo.svg': '<svg/>',
      'src/a.css': 'a {}',
      'src/a.module.scss': '.big-row { &--on {} }',
      'src/a.json': '{"n": 1}',
      'src/a.png': '',
    });
    const source = `import './a.css'; import styles, {bigRow} from './a.module.scss'; import json, {n} from './a.json';
      import png from './a.png'; import logo from '/logo.svg'; import raw from './a.css?raw';
      export const all = [styles['big-row--on'], bigRow, json.n, n, png, logo, raw];`;
    expect((await run(root, source)).all).toEqual(['big-row--on', 'big-row', 1, 1, '/a.png', '/logo.svg', 'a {}']);
  });

  test('are read again for each check, unless overridden', async () => {
    const root = folderWith({'src/a.ts': 'export const a = 1;'});
    const file = path.join(root, 'src/a.ts');
    const source = 'export {a} from "./a";';
    expect((await run(root, source)).a).toBe(1);
    writeFileSync(file, 'export const a = 2;');
    expect((await run(root, source)).a).toBe(2);
    expect((await run(root, source, {overrides: {[file]: 'export const a = 3;'}})).a).toBe(3);
  });

  test('include the wrapper', async () => {
    const root = folderWith({'wrapper.tsx': 'export default "providers";'});
    const graph = await loadGraph({testCase: {path: `${root}/a.jsx`, source: ''}, wrapper: `${root}/wrapper.tsx`});
    expect(evaluate(graph, graph.wrapper).default).toBe('providers');
  });

  test('name the file and the specifier of a missing import, and see it once it is there', async () => {
    const root = folderWith({'src/a.ts': 'import "gone"; export const later = () => import("./optional");'});
    await expect(run(root, 'import "./a";')).rejects.toThrow(`${root}/src/a.ts: cannot import 'gone': install it`);
    mkdirSync(`${root}/node_modules`);
    writeFileSync(`${root}/node_modules/gone.js`, '');
    await expect((await run(root, 'export * from "./a";')).later()).rejects.toThrow("cannot import './optional'");
  });

  test('name the place of a syntax error', async () => {
    const root = folderWith({'src/a.ts': '\nconst = 1;'});
    await expect(run(root, 'import "./a";')).rejects.toThrow(`${root}/src/a.ts:2:7: `);
  });
});
