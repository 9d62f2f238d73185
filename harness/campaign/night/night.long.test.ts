import {existsSync, readdirSync, rmSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {folderWith} from '../../case/testing/folder.js';
import {lockstep, stale} from '../../cli/testing/lockstep.js';
import {fuzz} from '../../index.js';
import {wrapSubject} from '../../targets/compiler/testing/canary.js';
import {oxc} from '../../targets/compiler/testing/cases.js';
import {aBuild} from './testing/build.js';

const QUICK = {target: 'compiler', corpus: 'none', shrink: false, confirm: false, jobs: 1, runs: 1} as const;
const OLD = {seed: 1, message: 'an old bug'};
const NEW = {seed: 2, message: 'a new bug'};

const about = (findings, {message}) => findings.filter(({difference}) => difference.message.includes(message));

test('a case that the older subject fails alike is a discovery, and one that it fails otherwise is a regression', async () => {
  const [older, newer] = [aBuild(), aBuild()];
  await older.rebuild(OLD, {...NEW, message: 'something else'});
  await newer.rebuild(OLD, NEW);
  const run = seed => fuzz({...QUICK, compiler: newer.spec, since: older.spec, seed, out: folderWith()});
  expect((await run(1)).findings).toMatchObject([
    {status: 'new', regression: false, onOlder: 'fails in the same way', sharedWith: []},
  ]);
  expect((await run(2)).findings).toMatchObject([{status: 'new', regression: true}]);
});

test('one folder can be its own history, and a regression in it stays open until it is entered in the corpus', async () => {
  const [build, project] = [aBuild(), folderWith()];
  const [out, corpus] = [path.join(project, 'nights'), path.join(project, 'corpus')];
  const night = seed => fuzz({...QUICK, compiler: build.spec, corpus, shippedCorpus: false, since: out, out, seed});
  await build.rebuild(OLD);
  expect(about((await night(1)).findings, OLD)).toMatchObject([{regression: false}]);

  await build.rebuild(OLD, NEW);
  const red = await night(2);
  const [regression] = about(red.findings, NEW);
  expect(regression).toMatchObject({regression: true, onOlder: 'passes', history: 'first seen'});
  expect(red.since).toMatchObject([{isGood: false}]);
  expect(readdirSync(path.join(out, 'subjects'))).toHaveLength(2);

  const added = await lockstep(project, 'corpus', 'add', regression.file, '--name', 'accepted', '--jobs', '1');
  expect(added.status, added.stderr).toBe(0);
  const green = await night(1);
  expect(green.closed).toMatchObject([{id: regression.id, regression: true, why: 'known', known: 'accepted'}]);
  expect(about(green.findings, NEW)).toEqual([]);
  expect(about(green.findings, OLD)).toMatchObject([{regression: false, history: 'repeated'}]);
  expect(green.since).toMatchObject([{isGood: true}]);
  expect(readdirSync(path.join(out, 'backlog'))).toHaveLength(1);

  await build.rebuild(NEW);
  const later = await night(1);
  expect(later.closed).toMatchObject([{regression: false, why: 'fixed'}]);
  expect(about(later.backlog, OLD)).toEqual([]);
  expect(readdirSync(path.join(out, 'subjects'))).toHaveLength(2);
});

test('a wrong result that Ctrl-C cut off is untriaged and red, and the next night shrinks it', async () => {
  const [first, second] = [folderWith(), folderWith()];
  const options = {...QUICK, compiler: stale(), shrink: true, seed: 1};
  const stop = new AbortController();
  const {runCampaign} = await import('../campaign.js');
  const cut = await runCampaign(
    {...options, since: 'oxc', runs: 500, out: first},
    {signal: stop.signal, onProgress: ({effort}) => effort.shrinkChecks > 0 && stop.abort()},
  );
  const open = cut.findings.filter(({untriaged, regression}) => untriaged && regression);
  expect(open, JSON.stringify(cut.findings.map(({signature}) => signature))).not.toEqual([]);

  const next = await fuzz({...options, since: first, seed: 2, shard: '2/2', out: second});
  const carried = next.findings.filter(({regression}) => regression);
  expect(carried[0]).toMatchObject({shrunk: true, untriaged: undefined, hits: 0, firstSeenOn: cut.startedAt});
  expect(carried[0].source.length).toBeLessThan(open[0].source.length);
  expect(existsSync(carried[0].file)).toBe(true);
});

test('older subjects that cannot run are bad input, since the night would otherwise be green unseen', async () => {
  const broken = wrapSubject(oxc, 'throw new Error("half built");');
  await expect(fuzz({...QUICK, compiler: 'oxc', since: broken.spec, out: folderWith()})).rejects.toThrow(
    /^--since oxc:.*half built/,
  );

  const [build, out] = [aBuild(), folderWith()];
  await build.rebuild();
  await fuzz({...QUICK, compiler: build.spec, since: out, out, shard: '1/1', seed: 1});
  rmSync(path.join(out, 'subjects'), {recursive: true});
  await expect(fuzz({...QUICK, since: out, out: folderWith()})).rejects.toThrow(
    /last good night do not load.*remove the folder/,
  );
});

test('it refuses a subject with no target, --baseline beside it, and a history that does not read', async () => {
  await expect(fuzz({since: '19.3.1'})).rejects.toThrow('needs a target');
  await expect(fuzz({...QUICK, since: 'oxc', baseline: 'oxc'})).rejects.toThrow('give one');
  const folder = folderWith();
  writeFileSync(path.join(folder, 'run.json'), '{"format": 1');
  await expect(fuzz({...QUICK, since: folder})).rejects.toThrow('run.json');
});
