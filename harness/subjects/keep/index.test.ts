import {appendFileSync, chmodSync, cpSync, mkdirSync, readdirSync, renameSync, rmSync} from 'node:fs';
import {statSync, symlinkSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {expect, test} from 'vitest';
import {folderWith} from '../../case/testing/folder.js';
import {loadBackend} from '../backends/index.js';
import {dependencyOf} from '../packages.js';
import {otherCompilers, resolveCompiler, resolveReact} from '../resolve.js';
import {isSameBuild, keepSubject, specOfKept} from './index.js';

const manifest = (name, version, rest = {}) => JSON.stringify({name, version, ...rest});

/** Keeps a subject, and sends the copy through a CI artifact: to another path, without file modes. */
function travelled(subject) {
  const [from, to] = [folderWith(), path.join(folderWith(), 'elsewhere')];
  const kept = JSON.parse(JSON.stringify(keepSubject(subject, from)));
  renameSync(from, to);
  const entries = readdirSync(to, {recursive: true, withFileTypes: true});
  expect(entries.filter(entry => entry.isSymbolicLink())).toEqual([]);
  const files = entries.filter(entry => entry.isFile()).map(entry => path.join(entry.parentPath, entry.name));
  for (const file of files) chmodSync(file, 0o644);
  return {kept, to, files, spec: specOfKept(kept, to)};
}

test('a published version is kept as its spec alone', async () => {
  const folder = folderWith();
  const kept = keepSubject(await resolveCompiler('oxc'), folder);
  expect(specOfKept(kept, '/nowhere')).toBe('oxc@0.163.0');
  expect(readdirSync(folder)).toEqual([]);
});

test('a patched plugin still compiles after its folder is gone, and equals it only until it is changed', async () => {
  const {directory} = await resolveCompiler();
  const folder = folderWith();
  const plugin = path.join(folder, 'node_modules/babel-plugin-react-compiler');
  cpSync(directory, plugin, {recursive: true});
  mkdirSync(path.join(folder, 'node_modules/@babel'));
  symlinkSync(dependencyOf(directory, '@babel/types').directory, path.join(folder, 'node_modules/@babel/types'));
  const original = await resolveCompiler(folder);
  const copy = await resolveCompiler(travelled(original).spec);
  expect(copy).toMatchObject({name: 'babel', version: '1.0.0'});
  expect(isSameBuild(original, copy)).toBe(true);
  expect(isSameBuild(original, await resolveCompiler(travelled(copy).spec))).toBe(true);
  expect(otherCompilers(original).map(({name}) => name)).toEqual(expect.arrayContaining(['babel', 'oxc', 'swc']));

  appendFileSync(path.join(plugin, 'dist/index.js'), '\n// rebuilt');
  expect(isSameBuild(original, copy)).toBe(false);
  rmSync(folder, {recursive: true});
  const {code} = (await loadBackend(copy)).compile('export const A = ({a}) => <p>{a}</p>;', 'a.jsx', {});
  expect(code).toContain('react/compiler-runtime');
});

test('of a checkout it keeps what the build loads, with both versions of a package, and no sources', async () => {
  const root = folderWith({
    'port/package.json': manifest('oxc-transform-react', '9.0.0', {main: 'dist/index.js'}),
    'port/dist/index.js': `module.exports = [require('../native'), require('a'), require('b')];
      exports.program = require('path').join(__dirname, '..', '..', 'target', 'compiler');`,
    'port/native/index.json': '"native"',
    'port/src/lib.rs': '',
    'target/compiler': '',
    'target/deps/huge.rlib': '',
    'node_modules/a/package.json': manifest('a', '1.0.0'),
    'node_modules/a/index.js': 'module.exports = "a1";',
    'node_modules/b/package.json': manifest('b', '1.0.0', {dependencies: {a: '2'}}),
    'node_modules/b/index.js': 'module.exports = require("a");',
    'node_modules/b/node_modules/a/package.json': manifest('a', '2.0.0'),
    'node_modules/b/node_modules/a/index.js': 'module.exports = "a2";',
    'node_modules/unused/package.json': manifest('unused', '1.0.0'),
  });
  chmodSync(path.join(root, 'target/compiler'), 0o755);
  const {spec, files, kept, to} = travelled(await resolveCompiler(`oxc:${root}/port`));
  const {directory} = await resolveCompiler(spec);
  expect(createRequire(import.meta.url)(directory)).toEqual(['native', 'a1', 'a2']);
  expect(files.filter(file => /lib\.rs|rlib|unused/.test(file))).toEqual([]);
  expect(statSync(path.join(directory, '../target/compiler')).mode & 0o100).toBeTruthy();

  rmSync(path.join(directory, 'native/index.json'));
  expect(() => specOfKept(kept, to)).toThrow(/the kept copy of oxc:.* has lost port\/native\/index.json/);
});

test("a build of React keeps its own scheduler, not the checkout's source", async () => {
  const root = folderWith({
    'build/oss-stable/react/package.json': manifest('react', '19.9.0'),
    'build/oss-stable/react-dom/package.json': manifest('react-dom', '19.9.0'),
    'build/oss-stable/scheduler/package.json': manifest('scheduler', '0.99.0'),
    'node_modules/scheduler/package.json': manifest('scheduler', '0.1.0'),
  });
  const original = await resolveReact(`${root}/build/oss-stable`);
  const copy = await resolveReact(travelled(original).spec);
  expect(dependencyOf(copy.reactDomDirectory, 'scheduler').version).toBe('0.99.0');
  expect(isSameBuild(original, copy)).toBe(true);
  expect(isSameBuild(original, await resolveReact())).toBe(false);
});

test('an adapter module is kept with the modules, packages and programs that it names', async () => {
  const root = folderWith({
    'tools/adapter.mjs': `import {execFileSync} from 'node:child_process';
      import {createRequire} from 'node:module';
      import {first} from './first.js';
      const require = createRequire(import.meta.url);
      const third = () => execFileSync(new URL('../target/third', import.meta.url).pathname);
      export default {name: 'port', version: '1.0.0', transform: () => ({code: first + require('../port') + third()})};`,
    'tools/first.js': 'export const first = "1";',
    'package.json': '{"type": "module"}',
    'port/package.json': manifest('port', '1.0.0', {main: 'dist/main.js'}),
    'port/dist/main.js': 'module.exports = require("second");',
    'node_modules/second/package.json': manifest('second', '1.0.0'),
    'node_modules/second/index.js': 'module.exports = "2";',
    'target/third': '#!/bin/sh\nprintf 3',
  });
  chmodSync(path.join(root, 'target/third'), 0o755);
  const original = await resolveCompiler(path.join(root, 'tools/adapter.mjs'));
  const copy = await resolveCompiler(travelled(original).spec);
  expect(isSameBuild(original, copy)).toBe(true);
  appendFileSync(path.join(root, 'port/dist/main.js'), '// rebuilt');
  expect(isSameBuild(original, copy)).toBe(false);
  rmSync(root, {recursive: true});
  expect((await loadBackend(copy)).lower('', 'a.jsx')).toBe('123');
});
