import {existsSync, readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {folderWith} from '../../case/testing/folder.js';
import {canary} from '../../targets/compiler/testing/canary.js';
import {against, lockstep, stale} from '../testing/lockstep.js';

const causesOf = ({counts, findings}) => ({counts, findings: findings.map(({id, hits}) => [id, hits])});

test('a new bug is found, shrunk, saved, replayed, and known once it is added', async () => {
  const folder = folderWith();
  const fuzz = [
    'fuzz',
    'compiler',
    '--seed',
    '1',
    '--runs',
    '40',
    '--jobs',
    '1',
    '--json',
    '--no-shipped-corpus',
    ...against(stale()),
  ];
  const {status, json} = await lockstep(folder, ...fuzz, '--max-findings', '1', '--out', 'out');
  expect(status).toBe(1);
  const [finding] = json.findings;
  expect(json.findings).toMatchObject([{status: 'new', target: 'compiler', shrunk: true}]);
  expect(readFileSync(finding.file, 'utf8').trimEnd().split('\n').length).toBeLessThanOrEqual(15);
  expect(readdirSync(path.dirname(finding.file))).toEqual(expect.arrayContaining(['compiled.js', 'report.md']));

  const replayed = await lockstep(folder, 'replay', finding.token, '--json');
  expect(replayed.json.cases).toMatchObject([{verdict: 'differs', differences: [{check: finding.check, known: null}]}]);
  expect(replayed.status).toBe(1);
  expect((await lockstep(folder, 'replay', finding.file, '--compiler', 'oxc')).status).toBe(0);

  await lockstep(folder, 'corpus', 'add', finding.file, '--name', 'stale');
  const later = await lockstep(folder, ...fuzz, '--seed', '2', '--runs', '2', '--out', 'out');
  expect(later.json.findings).toContainEqual(expect.objectContaining({status: 'known', known: 'stale'}));
  // The second run used the same folder.
  expect(existsSync(finding.file)).toBe(true);
});

test('jobs change neither counts nor causes, and `sample` writes the same cases', async () => {
  const folder = folderWith();
  const flags = ['compiler', '--seed', '3', '--runs', '20', '--compiler', 'oxc', '--corpus', 'none', '--json'];
  const run = async jobs =>
    (await lockstep(folder, 'fuzz', ...flags, '--no-shrink', '--no-confirm', '--jobs', jobs)).json;
  const [one, two] = [await run('1'), await run('2')];
  expect(one.findings.length).toBeGreaterThan(0);
  expect(causesOf(two)).toEqual(causesOf(one));
  const {files} = (await lockstep(folder, 'sample', ...flags)).json;
  expect(files.map(({token}) => token)).toEqual(expect.arrayContaining(one.findings.map(({token}) => token)));
});

test('an unpatched copy gives no finding against its baseline, which is told what was fixed', async () => {
  const flags = ['compiler', '--seed', '3', '--runs', '16', '--corpus', 'none', '--jobs', '1', '--json'];
  const {status, json} = await lockstep(
    folderWith(),
    'fuzz',
    ...flags,
    '--compiler',
    'oxc',
    '--baseline',
    canary(code => code).spec,
  );
  expect(json).toMatchObject({findings: [], baseline: {shared: json.counts.differs, fixed: 0}});
  expect(status).toBe(0);
  const fixing = await lockstep(
    folderWith(),
    'fuzz',
    ...flags,
    '--compiler',
    'oxc',
    '--baseline',
    stale(),
    '--no-shrink',
    '--no-confirm',
  );
  expect(fixing.json.baseline.fixed).toBeGreaterThan(4);
});
