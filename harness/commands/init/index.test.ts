import {readFileSync} from 'node:fs';
import path from 'node:path';
import {validateWorkflow} from '@action-validator/core';
import {expect, test} from 'vitest';
import {parse} from 'yaml';
import {PACKAGE_ROOT} from '../../case/package-root.js';
import {folderWith} from '../../case/testing/folder.js';
import {loadConfig} from '../config/index.js';
import {init} from './index.js';

const WORKFLOW = '.github/workflows/lockstep.yml';
const PULL_REQUEST = '.github/workflows/lockstep-pull-request.yml';

test('it writes a workflow, a config file that loads, and a corpus folder', async () => {
  const project = folderWith({'tsconfig.json': '{}'});
  expect(init(project).files).toEqual(
    [WORKFLOW, 'lockstep.config.ts', 'corpus/README.md', PULL_REQUEST].map(file => ({file, created: true})),
  );
  expect(await loadConfig(path.join(project, 'lockstep.config.ts'))).toEqual({});
});

test('it overwrites nothing, and adds no second config file', () => {
  const project = folderWith({[WORKFLOW]: 'mine', 'lockstep.config.json': '{}'});
  expect(init(project).files).toEqual([
    {file: WORKFLOW, created: false},
    {file: 'lockstep.config.json', created: false},
    {file: 'corpus/README.md', created: true},
    {file: PULL_REQUEST, created: true},
  ]);
  expect(readFileSync(path.join(project, WORKFLOW), 'utf8')).toBe('mine');
});

test('a file in the place of a folder is named', () => {
  expect(() => init(folderWith({corpus: ''}))).toThrow('corpus/README.md: cannot write');
});

function workflowsOf(lockFile, options = {}) {
  const project = folderWith({[lockFile]: ''});
  init(project, options);
  return [WORKFLOW, PULL_REQUEST].map(file => readFileSync(path.join(project, file), 'utf8'));
}

test('every workflow is valid, and may only read', () => {
  const ours = ['ci.yml', 'nightly.yml'].map(name =>
    readFileSync(path.join(PACKAGE_ROOT, '.github/workflows', name), 'utf8'),
  );
  const workflows = [
    ...ours,
    ...['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock', 'none'].flatMap(file => workflowsOf(file)),
    ...workflowsOf('yarn.lock', {react: 'build/oss-stable', build: 'yarn build'}),
  ];
  for (const workflow of workflows) {
    expect(validateWorkflow(workflow).errors).toEqual([]);
    expect(parse(workflow).permissions).toEqual({contents: 'read'});
  }
  expect(validateWorkflow(ours[0].replace('runs-on', 'runs-at')).errors).not.toEqual([]);
  expect(workflowsOf('pnpm-lock.yaml')[0]).toContain('pnpm install --frozen-lockfile');
});

test('a build command stays text, and needs the place of its result', async () => {
  const build = `cd 'a: b' # c\necho "$HOME" && true`;
  for (const workflow of workflowsOf('none', {compiler: './adapter.mjs', build})) {
    expect(parse(workflow).env).toMatchObject({BUILD: build, BUILT: './adapter.mjs'});
  }
  expect(() => init(folderWith(), {build: 'make', compiler: 'oxc@latest'})).toThrow('--compiler DIR or --react DIR');

  const project = folderWith({'package.json': '{"scripts": {"build": "make"}}'});
  expect(init(project, {compiler: 'oxc:napi'}).build).toMatchObject({command: 'npm run build', path: './napi'});
  expect(await loadConfig(path.join(project, 'lockstep.config.js'))).toEqual({
    target: 'compiler',
    compiler: `oxc:${path.join(project, 'napi')}`,
  });
});
