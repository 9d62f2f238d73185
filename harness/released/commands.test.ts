import path from 'node:path';
import {expect, test} from 'vitest';
import {component, folderWith} from '../case/testing/folder.js';
import {createProgram} from '../cli/program.js';
import {lockstep} from '../cli/testing/lockstep.js';
import {loadConfig} from '../commands/config/index.js';
import {canary} from '../targets/compiler/testing/canary.js';
import {expectReleasedFields, releasedJson, releasedProject} from './testing/project.js';
import {usageOf} from './testing/usage.js';

const released: Record<string, string[]> = releasedJson('commands.json');
const CASE = 'runs/shard/findings/59fe40/case.jsx';

test.each(Object.keys(released))('%s takes all that it took, and demands nothing more', name => {
  const today = usageOf(createProgram())[name]!;
  const isDemand = (word: string) => /^argument \d+ <|\(required\)$/.test(word);
  // What was required may become optional.
  const relaxed = (word: string) => word.replace(' (required)', '').replace(/^(argument \d+) <(.*)>/, '$1 [$2]');
  expect(today.map(relaxed)).toEqual(expect.arrayContaining(released[name]!.map(relaxed)));
  expect(released[name]).toEqual(expect.arrayContaining(today.filter(isDemand)));
});

test('a config file takes every released key', async () => {
  const values = {
    target: 'fullstack',
    compiler: 'oxc',
    react: '19.3.1',
    baseline: 'babel@1.0.0',
    shippedCorpus: false,
    compilerOptions: {target: '18'},
    mode: 'annotation',
    bailouts: true,
    compilerOff: true,
    jobs: 2,
    browser: true,
    seed: 0,
    runs: 10,
    time: '10m',
    shard: '1/2',
    maxFindings: 1,
    shrink: false,
    varyOptions: true,
    confirm: false,
    props: {},
  };
  const paths = {corpus: './cases', wrapper: './wrap.jsx', chrome: './chrome', out: './out', previous: './last'};
  const folder = folderWith({'config.json': JSON.stringify({...values, ...paths, alias: {shared: './shared.ts'}})});
  expect(await loadConfig(path.join(folder, 'config.json'))).toMatchObject({
    ...values,
    ...Object.fromEntries(Object.entries(paths).map(([key, file]) => [key, path.join(folder, file)])),
    alias: {shared: path.join(folder, 'shared.ts')},
  });
});

test.each([
  {command: 'shrink', words: [CASE, '--jobs', '1'], exit: 0},
  {command: 'corpus add', words: [CASE, '--corpus', 'other'], exit: 0},
  {command: 'audit', words: ['src', '--seed', '1', '--jobs', '1'], exit: 1},
  {command: 'sample', words: ['ssr', '--runs', '1'], exit: 0},
  {command: 'resolve', words: [], exit: 0},
  {command: 'init', words: [], exit: 0},
])('$command prints the released JSON fields, and exits $exit', async ({command, words, exit}) => {
  const {status, json, stderr} = await lockstep(releasedProject(), ...command.split(' '), ...words, '--json');
  expect(status, stderr).toBe(exit);
  expectReleasedFields(command, json);
});

test('fuzz prints the released JSON fields, and exits 1 for a new finding', async () => {
  // Nothing that this compiler prints can be parsed, so it does not matter which programs the seed gives.
  const broken = canary(code => `${code}\n)`).spec;
  const flags = ['--seed', '1', '--runs', '3', '--jobs', '1', '--corpus', 'none', '--no-shrink', '--no-confirm'];
  const {status, json, stderr} = await lockstep(
    folderWith(),
    'fuzz',
    'compiler',
    '--compiler',
    broken,
    ...flags,
    '--json',
  );
  expect(status, stderr).toBe(1);
  expectReleasedFields('fuzz', json);
});

test('check exits 0 when nothing differs', async () => {
  const project = folderWith({'case.jsx': component('return <p>{a}</p>;')});
  const {status, json} = await lockstep(project, 'check', 'case.jsx', '--json');
  expect(status).toBe(0);
  expect(json).toMatchObject({
    format: 1,
    seconds: expect.any(Number),
    subjects: {compiler: expect.any(String), react: expect.any(String)},
    counts: {same: 1, differs: 0, invalid: 0, skipped: 0, error: 0},
    cases: [{file: 'case.jsx', verdict: 'same', differences: []}],
  });
});

test('bad usage exits 2, and a run that judged nothing exits 3', async () => {
  const counts = {same: 0, differs: 0, invalid: 0, skipped: 0, error: 0};
  const empty = {...releasedJson('format-1/runs/shard/run.json'), counts, targets: {}, findings: [], shard: undefined};
  const project = folderWith({'run/run.json': JSON.stringify(empty)});
  expect((await lockstep(project, 'fuzz', '--no-such-flag')).status).toBe(2);
  expect(await lockstep(project, 'report', 'run')).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('judged no case'),
  });
});
