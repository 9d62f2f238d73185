import {readFileSync, renameSync, rmSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {beforeEach, expect, test} from 'vitest';
import {aFinding, aReport} from '../../../reports/testing/fixtures.js';
import {RunFolder} from '../../runs/run-folder.js';
import {readRunFolder} from '../../runs/saved-run.js';
import type {Finding, RunReport} from '../../runs/types.js';
import {folderWith} from '../../case/testing/folder.js';
import {lockstep} from '../../cli/testing/lockstep.js';
import {mergeRuns} from './index.js';

let root: string;
beforeEach(() => void (root = folderWith()));
const at = (name: string) => path.join(root, name);

function needing(...features: string[]): Finding {
  return aFinding({
    id: Buffer.from(features.join('')).toString('hex'),
    signature: {target: 'compiler', symptom: 'stale', features},
  });
}

function saveRun(name: string, changes: Partial<RunReport>): string {
  const folder = new RunFolder(at(name));
  const findings = (changes.findings ?? []).map(finding => ({
    ...finding,
    file: folder.caseFileFor(finding.id, '.jsx'),
  }));
  for (const finding of findings) folder.saveFinding(finding, undefined, '// the script');
  folder.saveProgress(aReport({...changes, findings}));
  folder.close();
  return at(name);
}

function saveShard(index: number, changes: Partial<RunReport> = {}, name = `shards/${index}`): string {
  return saveRun(name, {shard: {index, count: 3}, ...changes});
}

test('counts add up, equal causes join, and the result needs no shard afterwards', () => {
  saveShard(1, {findings: [needing('a', 'b')]});
  saveShard(2, {findings: [needing('a'), needing('c')]});
  saveShard(3);
  const {report, gaps} = mergeRuns([at('shards')], {out: at('merged')});
  expect([gaps, report.warnings, report.counts.same, report.targets.compiler?.constructs]).toEqual([
    [],
    [],
    3570,
    {loop: 2100, spread: 36, label: 0},
  ]);
  expect(report.findings.map(({signature, hits}) => [signature.features, hits])).toEqual([
    [['a'], 18],
    [['c'], 9],
  ]);

  rmSync(at('shards'), {recursive: true});
  renameSync(at('merged'), at('moved'));
  const {file, source} = readRunFolder(at('moved')).findings[0]!;
  expect(readFileSync(file, 'utf8')).toBe(source);
  expect(readFileSync(path.join(file, '../repro.mjs'), 'utf8')).toBe('// the script');
});

test('a missing shard exits 2, with a whole report, and can be added later', async () => {
  const {status, stderr, json} = await lockstep(
    root,
    'report',
    saveShard(1),
    saveShard(3),
    '--out',
    'merged',
    '--json',
  );
  expect([status, json.counts.same]).toEqual([2, 2380]);
  expect(stderr).toContain('Shard 2/3 is missing');
  expect(mergeRuns([at('merged'), saveShard(2)], {out: at('whole')})).toMatchObject({gaps: [], report: {warnings: []}});
});

test('a shard that tested another version does not stand in for a missing one', () => {
  const shards = [saveShard(1), saveShard(2), saveShard(3, {subjects: {compiler: 'babel@1.0.1', react: '19.3.1'}})];
  expect(mergeRuns(shards, {out: at('merged')}).gaps).toEqual([
    expect.stringMatching(/^Shard 3\/3 is missing.*babel@1\.0\.0/),
    expect.stringMatching(/^Shards 1\/3, 2\/3 are missing.*babel@1\.0\.1/),
  ]);
});

test('a killed or interrupted shard is named, and what it found is kept', () => {
  const shards = [
    saveShard(1, {state: 'running', findings: [needing('a')]}),
    saveShard(2, {state: 'interrupted'}),
    saveShard(3),
  ];
  const {report, gaps} = mergeRuns(shards, {out: at('merged')});
  expect(report.warnings).toEqual([
    expect.stringMatching(/1\/3.*cut short.*killed/),
    expect.stringMatching(/2\/3.*cut short.*interrupted/),
  ]);
  expect([gaps, report.findings.length]).toEqual([[], 1]);
});

test('of two tries at one shard the longer counts, and no finding of the other is lost', () => {
  const counts = {...aReport().counts, same: 5};
  saveShard(1, {state: 'running', counts, findings: [needing('a'), needing('b')]}, 'shards/first-try');
  for (const index of [1, 2, 3]) saveShard(index, {findings: index === 1 ? [needing('a')] : []});
  const {report} = mergeRuns([at('shards')], {out: at('merged')});
  expect(report).toMatchObject({counts: {same: 3570}, state: 'finished', findings: [{hits: 9}, {hits: 9}]});
  expect(report.warnings).toEqual([expect.stringContaining('more than once')]);
});

test('a finding that two subjects show names both', () => {
  const subjects = {compiler: 'oxc@0.163.0', react: '19.3.1'};
  const runs = [
    saveRun('a', {findings: [needing('a')]}),
    saveRun('b', {subjects, findings: [{...needing('a', 'b'), subjects}]}),
  ];
  const {report} = mergeRuns(runs, {out: at('merged')});
  expect(report.subjects.compiler).toBe('babel@1.0.0, oxc@0.163.0');
  expect(report.findings).toMatchObject([
    {subjects: {compiler: 'babel@1.0.0'}, alsoOn: ['oxc@0.163.0 and React 19.3.1']},
  ]);
});

test('a folder that cannot be read is named, and stops nothing else', () => {
  writeFileSync(path.join(saveRun('broken', {}), 'run.json'), '{"format": 1, "see');
  const {report, gaps} = mergeRuns([at('broken'), at('gone'), saveRun('good', {})], {out: at('merged')});
  expect(gaps).toEqual([expect.stringContaining('run.json'), expect.stringContaining('gone: no such folder')]);
  expect(report.counts.same).toBe(1190);
  expect(() => mergeRuns([at('gone')], {})).toThrow('no such folder');
});

test('a finding is repeated when any earlier night saw it, and comes after those first seen', () => {
  const night = (number: number, ...findings: Finding[]) =>
    mergeRuns([saveRun(`run-${number}`, {findings})], {
      out: at(`night-${number}`),
      previous: number > 1 ? at(`night-${number - 1}`) : undefined,
    }).report;
  night(1, needing('a'), needing('b'));
  night(2);
  const {findings} = night(3, needing('a', 'x'), needing('b', 'c', 'd', 'e'));
  expect(findings.map(({signature, history}) => `${signature.features.join('')} ${history}`)).toEqual([
    'bcde first seen',
    'ax repeated',
  ]);
});
