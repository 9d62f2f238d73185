import {execFileSync} from 'node:child_process';
import path from 'node:path';
import {expect, test} from 'vitest';
import {PACKAGE_ROOT} from '../case/package-root.js';
import {folderWith} from '../case/testing/folder.js';
import {start} from './testing/lockstep.js';

const QUICK = ['--seed', '1', '--jobs', '1', '--corpus', 'none', '--no-confirm'];

test('a build that loads only in part ends a campaign at once, as bad input', async () => {
  const project = folderWith({
    'port/package.json': '{"name": "port", "version": "0.0.0"}',
    'port/index.js': 'module.exports = () => ({visitor: {Program: () => require("./native")}});',
  });
  const {status, stderr} = await start(project, ['fuzz', 'compiler', '--compiler', './port', ...QUICK]).ended;
  expect(stderr).toMatch(/port: babel@0.0.0 does not load: Cannot find module '.\/native'\n$/);
  expect(status).toBe(2);
});

test('a campaign warns of an adapter that compiles nothing, and of a misspelt option', async () => {
  const project = folderWith({
    'idle.mjs': 'export default {name: "idle", version: "1.0.0", transform: ({source}) => ({code: source})};',
  });
  const words = ['fuzz', 'compiler', '--compiler', 'idle.mjs', '--compiler-options', '{"targt": "19"}', '--runs', '10'];
  const {status, json} = await start(project, [...words, ...QUICK, '--json']).ended;
  expect(json.warnings).toEqual([
    expect.stringContaining('did you mean "target"?'),
    expect.stringContaining('idle@1.0.0 memoized nothing'),
  ]);
  expect(status).toBe(0);
});

test("under Yarn's Plug'n'Play, the project's React is found inside its archive", async () => {
  const project = folderWith({
    'package.json': JSON.stringify({dependencies: {react: 'file:./react', 'react-dom': 'file:./react-dom'}}),
    'react/package.json': '{"name": "react", "version": "18.2.7"}',
    'react-dom/package.json': '{"name": "react-dom", "version": "18.2.7"}',
    'yarn.lock': '',
    '.yarnrc.yml':
      'enableNetwork: false\nenableTelemetry: false\nenableImmutableInstalls: false\nglobalFolder: .yarn/global',
  });
  execFileSync(process.execPath, [path.join(PACKAGE_ROOT, 'node_modules/@yarnpkg/cli-dist/bin/yarn.js')], {
    cwd: project,
  });
  expect((await start(project, ['resolve']).ended).stdout).toContain('react=18.2.7');
});
