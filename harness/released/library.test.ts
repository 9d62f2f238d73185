import {spawnSync} from 'node:child_process';
import path from 'node:path';
import {expect, test} from 'vitest';
import {PACKAGE_ROOT} from '../case/package-root.js';
import * as library from '../index.js';
import * as vitestHelper from '../vitest.js';

test('the released functions are exported', () => {
  const names = [
    'check',
    'fuzz',
    'shrink',
    'programArbitrary',
    'pageArbitrary',
    'scheduleArbitrary',
    'defineConfig',
    'InputError',
  ];
  for (const name of names) expect({...library}).toHaveProperty(name, expect.any(Function));
  expect(vitestHelper.testCorpus).toBeTypeOf('function');
});

test("a program written against the release compiles against the built package's types", () => {
  const words = ['node_modules/typescript/bin/tsc', '--project', path.join('harness', 'released', 'testing')];
  const {status, stdout} = spawnSync(process.execPath, words, {cwd: PACKAGE_ROOT, encoding: 'utf8'});
  expect({status, stdout}).toEqual({status: 0, stdout: ''});
});
