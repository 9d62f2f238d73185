import {readFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {folderWith} from '../../case/testing/folder.js';
import {loadConfig} from '../config/index.js';
import {init} from './index.js';

const WORKFLOW = '.github/workflows/lockstep.yml';

test('it writes a workflow, a config file that loads, and a corpus folder', async () => {
  const project = folderWith({'tsconfig.json': '{}'});
  expect(init(project)).toEqual(
    [WORKFLOW, 'lockstep.config.ts', 'corpus/README.md'].map(file => ({file, created: true})),
  );
  expect(await loadConfig(path.join(project, 'lockstep.config.ts'))).toEqual({});
});

test('it overwrites nothing, and adds no second config file', () => {
  const project = folderWith({[WORKFLOW]: 'mine', 'lockstep.config.json': '{}'});
  expect(init(project)).toEqual([
    {file: WORKFLOW, created: false},
    {file: 'lockstep.config.json', created: false},
    {file: 'corpus/README.md', created: true},
  ]);
  expect(readFileSync(path.join(project, WORKFLOW), 'utf8')).toBe('mine');
});

test('a file in the place of a folder is named', () => {
  expect(() => init(folderWith({corpus: ''}))).toThrow('corpus/README.md: cannot write');
});
