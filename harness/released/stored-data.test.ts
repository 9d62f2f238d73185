import {cpSync, readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {lockstep} from '../cli/testing/lockstep.js';
import {expectReleasedFields, releasedJson, releasedProject} from './testing/project.js';

const shard = releasedJson('format-1/runs/shard/run.json');
const merged = releasedJson('format-1/runs/merged/run.json');
const findingOf = (target: string) => shard.findings.find(finding => finding.target === target);

test.each([
  // A shard alone is reported, and exits 2 for the shards that are missing.
  {name: 'shard', saved: shard, exit: 2},
  {name: 'merged', saved: merged, exit: 1},
])('report opens the $name run whole', async ({name, saved, exit}) => {
  const project = releasedProject();
  const {status, json, stderr} = await lockstep(project, 'report', `runs/${name}`, '--out', 'out', '--json');
  expect(status, stderr).toBe(exit);
  expect(json).toMatchObject({
    seed: saved.seed,
    subjects: saved.subjects,
    counts: saved.counts,
    targets: saved.targets,
  });
  expect(json.findings).toHaveLength(3);
  for (const {file, history: _history, ...finding} of saved.findings) {
    const reported = json.findings.find(({id}) => id === finding.id);
    expect(reported).toMatchObject(finding);
    const [from, to] = [path.join(project, 'runs', name, path.dirname(file)), path.dirname(reported.file)];
    for (const each of readdirSync(from)) {
      expect(readFileSync(path.join(to, each), 'utf8')).toBe(readFileSync(path.join(from, each), 'utf8'));
    }
  }
  expect(readdirSync(path.join(project, 'out'))).toEqual(
    expect.arrayContaining(['run.json', 'report.json', 'junit.xml', 'summary.md', 'report.html']),
  );
});

test('--previous tells the findings that a stored run had from those that it lacked', async () => {
  const project = releasedProject();
  cpSync(path.join(project, 'runs/merged'), path.join(project, 'tonight'), {recursive: true});
  const after = async (previous: string) =>
    (await lockstep(project, 'report', 'tonight', '--previous', previous, '--json')).json;
  const [same, other] = await Promise.all([after('runs/merged'), after('runs/shard')]);
  expect(same.findings.map(({history}) => history)).toEqual(['repeated', 'repeated', 'repeated']);
  expect(same.earlier).toEqual(expect.arrayContaining(merged.earlier));
  expect(other.findings.find(({check}) => check === 'hydration').history).toBe('first seen');
  expectReleasedFields('report', other);
});

test.each([
  {what: 'a compiler finding by its token', argument: findingOf('compiler').token, check: 'render'},
  {what: 'an ssr finding', argument: `runs/shard/${findingOf('ssr').file}`, check: 'separators'},
  {what: 'a fullstack finding', argument: `runs/shard/${findingOf('fullstack').file}`, check: 'render'},
  {what: 'an audit case', argument: 'audit/findings/Counter-22a534/case.jsx', check: 'render'},
])('replay repeats $what', async ({argument, check}) => {
  const {status, json, stderr} = await lockstep(releasedProject(), 'replay', argument, '--no-shipped-corpus', '--json');
  expect(status, stderr).toBe(1);
  expect(json.cases).toMatchObject([{verdict: 'differs'}]);
  expect(json.cases[0].differences.map(difference => difference.check)).toContain(check);
  if (argument !== findingOf('compiler').token) return;
  expect(json.cases[0].differences[0].message).toBe(findingOf('compiler').difference.message);
  expectReleasedFields('replay', json);
});

test("a user's corpus entries still do what they say", async () => {
  const project = releasedProject();
  const flags = ['--no-shipped-corpus', '--config', 'lockstep.config.js', '--json'];
  const run = await lockstep(project, 'corpus', 'run', '--jobs', '1', ...flags);
  expect(run.status, run.stderr).toBe(0);
  const entry = {verdict: 'differs', outcome: 'as expected'};
  expect(run.json.cases).toMatchObject([entry, entry]);
  expectReleasedFields('corpus run', run.json);

  const {json} = await lockstep(project, 'corpus', 'list', ...flags);
  expect(json.entries).toMatchObject([
    {name: 'our-compiler-bug', target: 'compiler', fails: [{subject: 'babel', range: '>=1.0.0', checks: ['render']}]},
    {name: 'our-ssr-bug', target: 'ssr', fails: [{subject: 'react', range: '>=19.3.1', checks: ['separators']}]},
  ]);
  expectReleasedFields('corpus list', json);
});
