import {cpSync, mkdirSync, rmSync, symlinkSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {afterEach, expect, test} from 'vitest';
import {PACKAGE_ROOT} from '../case/package-root.js';
import {folderWith} from '../case/testing/folder.js';
import {reactScripts} from '../execution/library.js';
import {loadBackend} from './backends/index.js';
import {TRIVIAL_COMPONENT} from './backends/sources.js';
import {packageSeenFrom} from './packages.js';
import {compilerLabel, resolveCompiler, resolveReact} from './resolve.js';
import {inRange} from './versions.js';

const PLUGIN = 'babel-plugin-react-compiler';
const PLACEHOLDER = '0.0.0-experimental-334f00b-20240725';
const manifest = (name, version, rest = {}) => JSON.stringify({name, version, ...rest});
const ours = name => packageSeenFrom(PACKAGE_ROOT, name).directory;
const WRAPPER = `module.exports = require(${JSON.stringify(ours(PLUGIN))});`;

afterEach(() => process.chdir(PACKAGE_ROOT));

/** React's repository after `yarn install`: its node_modules lead to the sources. */
function checkout(files = {}) {
  const names = ['react', 'react-dom', 'scheduler'];
  const root = folderWith({
    'package.json': '{"workspaces": ["packages/*"]}',
    ...Object.fromEntries(names.map(name => [`packages/${name}/package.json`, manifest(name, '19.4.0')])),
    ...Object.fromEntries(names.map(name => [`packages/${name}/npm/index.js`, ''])),
    [`compiler/packages/${PLUGIN}/package.json`]: manifest(PLUGIN, PLACEHOLDER, {main: 'dist/index.js'}),
    ...files,
  });
  mkdirSync(path.join(root, 'node_modules'));
  for (const name of names) symlinkSync(`../packages/${name}`, path.join(root, 'node_modules', name));
  symlinkSync(`../compiler/packages/${PLUGIN}`, path.join(root, 'node_modules', PLUGIN));
  return root;
}

test('an unbuilt checkout is bad input when it is named, and is passed over when it is not', async () => {
  const root = checkout();
  await expect(resolveReact(root)).rejects.toThrow(/no build; run `yarn build`/);
  await expect(resolveCompiler(root)).rejects.toThrow(/has not been built: dist\/index.js is missing/);
  process.chdir(root);
  expect([(await resolveReact()).reactDirectory, (await resolveCompiler()).directory]).toEqual([
    ours('react'),
    ours(PLUGIN),
  ]);
});

test("a checkout's React is its build, with the scheduler beside it, and a part that it lacks is named", async () => {
  const root = checkout();
  const build = path.join(root, 'build/oss-experimental');
  for (const name of ['react', 'react-dom', 'scheduler']) cpSync(ours(name), path.join(build, name), {recursive: true});
  process.chdir(root);
  for (const spec of [undefined, '.', 'build', build, `${build}/react-dom`]) {
    expect((await resolveReact(spec)).reactDirectory, spec).toBe(path.join(build, 'react'));
  }
  const react = await resolveReact(root);
  const files = reactScripts(react, 'development', ['react-dom/client']).map(({name}) => name);
  expect(files).toContain(path.join(build, 'scheduler/cjs/scheduler.development.js'));

  rmSync(path.join(build, 'react/cjs/react.production.js'));
  expect(() => reactScripts(react, 'production', ['react'])).toThrow(/react.production.js: this build of React lacks/);
  writeFileSync(path.join(build, 'react/package.json'), manifest('react', '19.0.0'));
  writeFileSync(path.join(build, 'react/cjs/react.development.js'), 'exports.version = "19.0.0";');
  await expect(resolveReact(root)).rejects.toThrow(/react is 19.0.0, but react-dom is/);
});

test("a checkout's plugin is newer than every release, unlike the release of the same name", async () => {
  const root = checkout({[`compiler/packages/${PLUGIN}/dist/index.js`]: WRAPPER});
  const directory = path.join(root, 'compiler/packages', PLUGIN);
  process.chdir(root);
  for (const spec of [undefined, '.', 'compiler', directory, `${directory}/dist`]) {
    const subject = await resolveCompiler(spec);
    expect(subject.directory, spec).toBe(directory);
    expect(compilerLabel(subject)).toBe(`babel@${PLACEHOLDER}`);
    expect(inRange('babel', subject.version, '>=7.0.0')).toBe(true);
    expect(inRange('babel', subject.version, `>=${subject.version}`)).toBe(true);
  }
  expect(inRange('babel', PLACEHOLDER, '>=1.0.0')).toBe(false);
});

test('a plugin of any name and module format is itself, not the original in its node_modules', async () => {
  const folder = folderWith({
    'package.json': manifest('@acme/memoizer', '0.0.0', {type: 'module', exports: {import: './lib/main.js'}}),
    'lib/main.js': `await 0; export {default} from '${PLUGIN}';`,
    [`node_modules/${PLUGIN}/package.json`]: manifest(PLUGIN, '1.0.0'),
    [`node_modules/${PLUGIN}/index.js`]: `${WRAPPER.slice(0, -1)}.default;`,
  });
  const subject = await resolveCompiler(folder);
  expect(subject).toMatchObject({name: 'babel', directory: folder});
  expect(inRange('babel', subject.version, '>=1.0.0')).toBe(true);
  expect((await loadBackend(subject)).compile(TRIVIAL_COMPONENT, 'a.jsx', {}).compiled).toHaveLength(1);
});

test("the project's own @babel/core prints both sides", async () => {
  const project = folderWith({
    'node_modules/@babel/core/package.json': manifest('@babel/core', '8.0.0'),
    'node_modules/@babel/core/index.js': `exports.transformSync = (...args) =>
      ({code: require(${JSON.stringify(ours('@babel/core'))}).transformSync(...args).code + '// theirs'});`,
  });
  process.chdir(project);
  const backend = await loadBackend(await resolveCompiler());
  expect(backend.lower(TRIVIAL_COMPONENT, 'a.jsx')).toContain('theirs');
  expect(backend.compile(TRIVIAL_COMPONENT, 'a.jsx', {}).code).toContain('theirs');
});

test("a compiler that only the project's bundler depends on is still the project's own", async () => {
  const host = 'node_modules/@rsbuild/core';
  process.chdir(
    folderWith({
      [`${host}/package.json`]: manifest('@rsbuild/core', '2.1.0', {dependencies: {'@rspack/core': '2'}}),
      [`${host}/node_modules/@rspack/core/package.json`]: manifest('@rspack/core', '2.1.4'),
    }),
  );
  expect((await resolveCompiler('rspack')).spec).toBe('rspack@2.1.4');
});
