import {cpSync, mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {validateWorkflow} from '@action-validator/core';
import {expect, test} from 'vitest';
import {parse} from 'yaml';
import {aFinding, aReport} from '../../../reports/testing/fixtures.js';
import {RunFolder} from '../../runs/run-folder.js';
import {readRunFolder} from '../../runs/saved-run.js';
import type {RunReport} from '../../runs/types.js';
import {PACKAGE_ROOT} from '../../case/package-root.js';
import {folderWith} from '../../case/testing/folder.js';
import {BIN} from '../../cli/testing/lockstep.js';
import {wrapSubject} from '../../targets/compiler/testing/canary.js';
import {oxc, react} from '../../targets/compiler/testing/cases.js';
import {fuzz, type Config} from '../../index.js';
import {packageManagerOf} from './package-manager.js';
import {runWorkflow, type Machine} from './testing/run-workflow.js';
import {nightlyWorkflow} from './workflow.js';

const ours = (name: string) => readFileSync(path.join(PACKAGE_ROOT, '.github/workflows', name), 'utf8');
const users = (lockFile: string) => nightlyWorkflow(packageManagerOf(folderWith({[lockFile]: ''})));

const QUICK = {target: 'compiler', corpus: 'none', shrink: false, confirm: false, jobs: 1} as const;

function aMachine(config: Config, changes: Partial<Machine> = {}): Machine {
  return {
    store: folderWith(),
    checkOut(folder) {
      mkdirSync(path.join(folder, 'node_modules/.bin'), {recursive: true});
      symlinkSync(BIN, path.join(folder, 'node_modules/.bin/lockstep'));
      cpSync(path.join(PACKAGE_ROOT, 'scripts'), path.join(folder, 'scripts'), {recursive: true});
      writeFileSync(path.join(folder, 'package.json'), '{}');
      writeFileSync(path.join(folder, 'lockstep.config.json'), JSON.stringify(config));
    },
    ...changes,
  };
}

function uploadedReport({store}: Machine): RunReport {
  const artifacts = path.join(store, 'artifacts');
  return readRunFolder(path.join(artifacts, readdirSync(artifacts).sort().at(-1)!, 'lockstep-report'));
}

test('every workflow is valid, and may only read', () => {
  const workflows = [
    ...['ci.yml', 'nightly.yml'].map(ours),
    ...['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock', 'none'].map(users),
  ];
  for (const workflow of workflows) {
    expect(validateWorkflow(workflow).errors).toEqual([]);
    expect(parse(workflow).permissions).toEqual({contents: 'read'});
  }
  expect(validateWorkflow(ours('ci.yml').replace('runs-on', 'runs-at')).errors).not.toEqual([]);
  expect(users('pnpm-lock.yaml')).toContain('pnpm install --frozen-lockfile');
});

test("a user's night: four shards, merged, give the counts and causes of one run", {timeout: 600_000}, async () => {
  const crashing = wrapSubject(
    oxc,
    `exports.transformSync = (file, source, options) => {
    if (options.reactCompiler && file !== 'trivial.jsx') throw new Error('out of luck');
    return real.transformSync(file, source, options);
  };`,
  );
  const config = {...QUICK, runs: 6, compiler: crashing.spec};
  const machine = aMachine(config, {seed: '7'});
  const jobs = runWorkflow(users('package-lock.json'), machine);
  expect(jobs.corpus, jobs.corpus?.log).toMatchObject({
    result: 'success',
    summary: expect.stringContaining('## Corpus'),
  });
  expect(jobs.fuzz?.result, jobs.fuzz?.log).toBe('success');
  expect(jobs.report).toMatchObject({result: 'failure', summary: expect.stringMatching(/new finding.*4 runs merged/s)});
  expect(jobs.report?.log).toMatch(/^::error title=New finding/m);
  expect(jobs.fuzz?.log).not.toMatch(/^::/m);

  const [merged, single] = [uploadedReport(machine), await fuzz({...config, seed: 7, out: folderWith()})];
  const causes = ({findings}: RunReport) => findings.map(({id, hits}) => [id, hits]);
  expect(merged.targets).toEqual(single.targets);
  expect(causes(merged)).toEqual(causes(single));
});

test("our own night: it restores last night's report, and names a shard that was lost", async () => {
  const env = {CAMPAIGNS: `compiler oxc ${react.version}\nssr babel ./no-such-build`};
  const machine = aMachine({...QUICK, runs: 2}, {env, loses: ({shard}) => shard === '2/2'});
  const lastNight = new RunFolder(path.join(machine.store, 'caches/report-0-1'));
  lastNight.saveProgress(aReport({findings: [aFinding({file: lastNight.caseFileFor('3f9c2a', '.jsx')})]}));
  lastNight.close();

  const jobs = runWorkflow(ours('nightly.yml'), machine);
  expect(jobs.plan).toMatchObject({
    result: 'success',
    log: expect.stringContaining('::warning title=Campaign left out'),
  });
  expect(jobs.plan?.outputs.seed).toMatch(/^20\d{6}$/);
  expect(jobs.corpus?.result).toBe('success');
  expect(jobs.report).toMatchObject({result: 'failure', summary: expect.stringContaining('Shard 2/2 is missing')});
  expect(uploadedReport(machine)).toMatchObject({
    subjects: {compiler: `oxc@${oxc.version}`},
    earlier: [aFinding().signature],
  });
});
