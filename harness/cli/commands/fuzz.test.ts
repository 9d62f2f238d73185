import {execFileSync, spawnSync} from 'node:child_process';
import {existsSync, readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test, vi} from 'vitest';
import {readRunFolder} from '../../campaign/saved-run.js';
import {folderWith} from '../../case/testing/folder.js';
import {canary} from '../../compiler/testing/canary.js';
import {BIN, lockstep, start} from '../testing/lockstep.js';

/** A compiler that never reads its cache's keys again. */
const stale = () => canary(code => code.replace(/\$\[(\d+)\] !== [\w.?]+/g, 'typeof $[$1] === "symbol"')).spec;
const against = compiler => ['--compiler', compiler, '--baseline', 'oxc', '--no-confirm'];
const causesOf = ({counts, findings}) => ({counts, findings: findings.map(({id, hits}) => [id, hits])});

const childrenOf = pid =>
  execFileSync('ps', ['-A', '-o', 'pid=,ppid='], {encoding: 'utf8'})
    .split('\n')
    .map(line => line.trim().split(/\s+/).map(Number))
    .filter(([, parent]) => parent === pid)
    .map(([child]) => child);
const isRunning = pid => /^[^Z]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], {encoding: 'utf8'}).stdout.trim());

test('a new bug is found, shrunk, saved, replayed, and known once it is added', async () => {
  const folder = folderWith();
  const fuzz = ['fuzz', 'compiler', '--seed', '1', '--runs', '40', '--jobs', '1', '--json', ...against(stale())];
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
  const later = await lockstep(folder, ...fuzz, '--seed', '2', '--runs', '4', '--out', 'out');
  expect(later.json.findings).toContainEqual(expect.objectContaining({status: 'known', known: 'stale'}));
  // The second run used the same folder.
  expect(existsSync(finding.file)).toBe(true);
});

test('jobs change neither counts nor causes, and `sample` writes the same cases', async () => {
  const folder = folderWith();
  const flags = ['compiler', '--seed', '3', '--runs', '60', '--compiler', 'oxc', '--corpus', 'none', '--json'];
  const run = async jobs =>
    (await lockstep(folder, 'fuzz', ...flags, '--no-shrink', '--no-confirm', '--jobs', jobs)).json;
  const [one, two] = [await run('1'), await run('2')];
  expect(one.findings.length).toBeGreaterThan(0);
  expect(causesOf(two)).toEqual(causesOf(one));
  const {files} = (await lockstep(folder, 'sample', ...flags)).json;
  expect(files.map(({token}) => token)).toEqual(expect.arrayContaining(one.findings.map(({token}) => token)));
});

test('an unpatched copy gives no finding against its baseline, which is told what was fixed', async () => {
  const flags = ['compiler', '--seed', '3', '--runs', '40', '--corpus', 'none', '--jobs', '1', '--json'];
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
  expect(fixing.json.baseline.fixed).toBeGreaterThan(10);
});

test.each(['SIGINT', 'SIGTERM'])(
  '%s ends the run with a whole report, and its folder is busy until then',
  async signal => {
    const folder = folderWith();
    const words = [
      'fuzz',
      'compiler',
      '--time',
      '1h',
      '--out',
      'out',
      '--jobs',
      '1',
      '--json',
      '--no-shrink',
      ...against(stale()),
    ];
    const {child, says, ended} = start(folder, words);
    await says('New finding');
    expect((await lockstep(folder, ...words)).stderr).toContain('another run is writing to this folder');
    child.kill(signal);
    const {status, json} = await ended;
    expect(json.state).toBe('interrupted');
    expect(readRunFolder(path.join(folder, 'out')).counts).toEqual(json.counts);
    expect(existsSync(path.join(folder, 'out/report.html'))).toBe(true);
    expect(status).toBe(1);
  },
);

test('after SIGKILL the findings replay, the folder reads, and no child lives on, not even a stuck one', async () => {
  const folder = folderWith();
  const flag = path.join(folder, 'out/findings');
  const compiler = canary(`code => {
    while (!process.env.REPLAYING && require('fs').existsSync(${JSON.stringify(flag)}));
    return code + ';throw 1';
  }`).spec;
  const {child, says, ended} = start(folder, [
    'fuzz',
    'compiler',
    '--out',
    'out',
    '--jobs',
    '1',
    '--no-shrink',
    ...against(compiler),
  ]);
  await says('New finding');
  const children = await vi.waitUntil(() => childrenOf(child.pid).length > 0 && childrenOf(child.pid), 120_000);
  child.kill('SIGKILL');
  await ended;
  await vi.waitFor(() => expect(children.filter(isRunning)).toEqual([]), 60_000);

  const {state, findings} = readRunFolder(path.join(folder, 'out'));
  expect(state).toBe('running');
  expect((await start(folder, ['replay', findings[0].file], {REPLAYING: '1'}).ended).status).toBe(1);
});

test('a disk that takes no more gives one line, and leaves no half-written file', () => {
  const folder = folderWith();
  // A limit on the size of files stands in for a full disk, which a test cannot make.
  const command = 'trap "" XFSZ; ulimit -f 1; exec "$@"';
  const words = ['-c', command, 'sh', process.execPath, BIN, 'fuzz', 'ssr', '--runs', '1', '--out', 'out'];
  const {status, stderr} = spawnSync('sh', words, {cwd: folder, encoding: 'utf8'});
  expect(stderr).toMatch(/^lockstep: .*run\.json: cannot write: [^\n]+\n$/);
  expect(readdirSync(path.join(folder, 'out'))).toEqual([]);
  expect(status).toBe(2);
});
