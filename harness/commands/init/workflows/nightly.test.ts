import {cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {aBuild} from '../../../campaign/night/testing/build.js';
import {PACKAGE_ROOT} from '../../../case/package-root.js';
import {folderWith} from '../../../case/testing/folder.js';
import {BIN} from '../../../cli/testing/lockstep.js';
import {oxc, react} from '../../../targets/compiler/testing/cases.js';
import {fuzz, type Config} from '../../../index.js';
import {init} from '../index.js';
import {runWorkflow, uploadedReport, type Machine} from '../testing/run-workflow.js';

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

test(
  'four nights: green with a discovery, red on a patched build, red under a seed that misses it, green once fixed',
  {timeout: 900_000},
  async () => {
    const project = folderWith({'package-lock.json': ''});
    init(project);
    const workflow = readFileSync(path.join(project, '.github/workflows/lockstep.yml'), 'utf8');
    const [old, patched] = [
      {seed: 1, message: 'an old bug'},
      {seed: 2, message: 'a new bug'},
    ];
    const build = aBuild();
    const config = {...QUICK, runs: 2, compiler: build.spec};
    const machine = aMachine(config);
    const about = (findings, {message}) => findings.filter(({difference}) => difference.message.includes(message));
    // Fewer machines than four show as much, and are quicker.
    async function night(seed, bugs, shards = '1/1') {
      await build.rebuild(...bugs);
      const jobs = runWorkflow(workflow.replace('1/4, 2/4, 3/4, 4/4', shards), {...machine, seed: String(seed)});
      expect(jobs.corpus, jobs.corpus.log).toMatchObject({
        result: 'success',
        summary: expect.stringContaining('## Corpus'),
      });
      expect(jobs.fuzz.result, jobs.fuzz.log).toBe('success');
      expect(jobs.fuzz.log).not.toMatch(/^::/m);
      return {...jobs.report, ...uploadedReport(machine)};
    }

    const first = await night(1, [old], '1/2, 2/2');
    expect(first.result, first.log).toBe('success');
    expect(first.summary).toMatch(/No regression, \d+ discover.*2 runs merged.*first night.*### Discovery/s);
    expect(first.log).toMatch(/^::notice title=Discovery/m);
    expect(about(first.findings, old)).toMatchObject([{status: 'new', regression: false}]);
    expect(first.backlog).toEqual([]);
    const unsharded = await fuzz({...config, seed: 1, out: folderWith()});
    const causes = ({findings}) => findings.map(({id, hits}) => [id, hits]);
    expect([first.targets, causes(first)]).toEqual([unsharded.targets, causes(unsharded)]);

    const second = await night(2, [old, patched]);
    expect(second.result).toBe('failure');
    expect(second.summary).toMatch(/Lockstep: 1 regression.*### Regression.*### Backlog/s);
    expect(second.log).toMatch(/^::error title=Regression/m);
    expect(second.findings[0]).toMatchObject({regression: true, hits: 1});
    expect(about(second.findings, old)).toEqual([]);
    expect(about(second.backlog, old)).toMatchObject([{hits: 1, nights: 1}]);

    const third = await night(1, [old, patched], '1/2, 2/2');
    expect(third.result).toBe('failure');
    expect(about(third.findings, patched)).toMatchObject([
      {id: second.findings[0].id, regression: true, hits: 0, history: 'repeated'},
    ]);

    const fourth = await night(2, [old]);
    expect(fourth.result, fourth.log).toBe('success');
    expect(about(fourth.findings, patched)).toEqual([]);
    expect(fourth.closed).toMatchObject([{id: second.findings[0].id, why: 'fixed'}]);
    expect(about(fourth.backlog, old)).toMatchObject([{hits: 2, nights: 2}]);
  },
);

test('our own night leaves out a campaign that does not install, and names a shard that was lost', async () => {
  const env = {CAMPAIGNS: `compiler oxc ${react.version}\nssr babel ./no-such-build`};
  const machine = aMachine({...QUICK, runs: 2}, {env, loses: ({shard}) => shard === '2/2'});
  const jobs = runWorkflow(readFileSync(path.join(PACKAGE_ROOT, '.github/workflows/nightly.yml'), 'utf8'), machine);
  expect(jobs.plan).toMatchObject({
    result: 'success',
    log: expect.stringContaining('::warning title=Campaign left out'),
  });
  expect(jobs.plan?.outputs.seed).toMatch(/^20\d{6}$/);
  expect(jobs.corpus?.result).toBe('success');
  expect(jobs.report).toMatchObject({result: 'failure', summary: expect.stringContaining('Shard 2/2 is missing')});
  expect(uploadedReport(machine, `report-compiler-oxc-${react.version}`)).toMatchObject({
    since: [{subjects: {versions: {compiler: `oxc@${oxc.version}`}}}],
  });
});
