import {execFileSync, spawnSync} from 'node:child_process';
import {chmodSync, existsSync, readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {expect, onTestFinished, test, vi} from 'vitest';
import {runCampaign} from '../../campaign/campaign.js';
import {readRunFolder} from '../../runs/saved-run.js';
import {component, folderWith} from '../../case/testing/folder.js';
import {canary} from '../../targets/compiler/testing/canary.js';
import {against, BIN, lockstep, stale, start} from '../testing/lockstep.js';

function processesBelow(root) {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,comm='], {encoding: 'utf8'})
    .split('\n')
    .map(line => line.trim().split(/\s+/));
  const below = pid => rows.filter(([, parent]) => parent === pid).flatMap(row => [row, ...below(row[0])]);
  return below(String(root)).map(([pid, , name]) => ({pid, name}));
}
const isRunning = ({pid}) =>
  /^[^Z]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], {encoding: 'utf8'}).stdout.trim());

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
  const children = await vi.waitUntil(() => processesBelow(child.pid).length > 0 && processesBelow(child.pid), 120_000);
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

test('no Chromium outlives a run that is killed', async () => {
  const {child, ended} = start(folderWith(), ['fuzz', 'ssr', '--browser', '--time', '1h', '--jobs', '1']);
  const isChromium = ({name}) => /chrom|headless/i.test(name);
  const below = await vi.waitUntil(
    () => {
      const all = processesBelow(child.pid);
      return all.filter(isChromium).length > 2 && all;
    },
    {timeout: 120_000, interval: 500},
  );
  child.kill('SIGKILL');
  await ended;
  await vi.waitFor(() => expect(below.filter(isRunning)).toEqual([]), {timeout: 60_000, interval: 500});
});

test('--time ends a run whose work would go on for ever', async () => {
  // The run is told that it began long ago, so the tenth that it may overrun is long and the wait is short.
  const [seconds, left] = [300, 3];
  const compiler = canary('code => { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); }').spec;
  const options = {target: 'compiler', compiler, time: `${seconds}s`, jobs: 1, corpus: 'none', out: folderWith()};
  // Loads our own code, which would use up the time that is left.
  await runCampaign({...options, compiler: 'oxc', runs: 1});
  const report = await runCampaign(options, {startedAt: performance.now() - (seconds - left) * 1000});
  expect(report).toMatchObject({state: 'finished', findings: []});
  expect(report.effort.checks).toBeGreaterThan(0);
  expect(report.seconds).toBeLessThanOrEqual(seconds * 1.1);
});

/** Root may write anywhere, unless it gives up the capability to. */
function asLimitedUser(cwd, ...words) {
  const limits =
    process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-dac_override'] : [];
  const [command, ...rest] = [...limits, process.execPath, BIN, ...words];
  return spawnSync(command, rest, {cwd, encoding: 'utf8'});
}

test.each([
  [['fuzz', 'ssr', '--runs', '1', '--out', 'locked'], /^lockstep: \S*locked\S*: cannot write: [^\n]+\n$/],
  [['fuzz', 'ssr', '--runs', '1', '--out', 'locked/new'], /^lockstep: \S*locked\/new: cannot write: [^\n]+\n$/],
  [
    ['corpus', 'add', 'a.jsx', '--corpus', 'locked', '--compiler', 'oxc'],
    /^lockstep: \S*a\.jsx: cannot write: [^\n]+\n$/,
  ],
])('a read-only folder gives one line and keeps what it holds: %j', (words, message) => {
  const folder = folderWith({'a.jsx': component('return <p>{a}</p>;'), 'locked/run.json': '{}'});
  chmodSync(path.join(folder, 'locked'), 0o555);
  onTestFinished(() => chmodSync(path.join(folder, 'locked'), 0o755));
  const {status, stderr} = asLimitedUser(folder, ...words);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
  expect(readdirSync(path.join(folder, 'locked'))).toEqual(['run.json']);
  expect(readFileSync(path.join(folder, 'locked/run.json'), 'utf8')).toBe('{}');
});
