// The scoreboard: how soon is the bug in each subject of a folder found, and how small is its case?
import {spawnSync} from 'node:child_process';
import {existsSync, mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {parseArgs} from 'node:util';
import type {RunReport} from '../harness/runs/types.js';
import {type BrokenSubject, brokenSubjects} from './find-subjects.js';
import {HEADING, type Hit, row} from './find-table.js';

const USAGE = 'usage: npm run bench:find -- DIR [--seeds 3] [--time 5m] [--jobs N] [--only TEXT] [--with-corpus]';
const CLI = fileURLToPath(new URL('../harness/cli/bin.js', import.meta.url));

const {values: flags, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    seeds: {type: 'string', default: '3'},
    time: {type: 'string', default: '5m'},
    jobs: {type: 'string'},
    only: {type: 'string', default: ''},
    /** Leave out the baseline, so that the shipped corpus alone must keep known bugs quiet. */
    'with-corpus': {type: 'boolean'},
  },
});

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

function firstHit(subject: BrokenSubject, seed: number): Hit | undefined {
  const out = mkdtempSync(path.join(tmpdir(), 'lockstep-find-'));
  const campaign = ['fuzz', subject.target, '--seed', String(seed), '--time', flags.time, '--max-findings', '1'];
  const output = ['--out', out, '--no-confirm', '--json'];
  const words = [
    ...campaign,
    ...output,
    ...subject.flags,
    ...(flags['with-corpus'] ? [] : ['--baseline', subject.baseline]),
    ...(flags.jobs ? ['--jobs', flags.jobs] : []),
  ];
  const {status, stdout, stderr} = spawnSync(process.execPath, [CLI, ...words], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  rmSync(out, {recursive: true, force: true});
  if (status !== 0 && status !== 1) fail(`${subject.name}, seed ${seed}: ${stderr.trim()}`);
  const finding = (JSON.parse(stdout) as RunReport).findings.find(each => each.status === 'new');
  return (
    finding && {
      seconds: finding.firstSeenAfter,
      cases: finding.firstSeenAfterCases,
      lines: finding.source.trimEnd().split('\n').length,
    }
  );
}

const seeds = Array.from({length: Number(flags.seeds)}, (_, index) => index + 1);
if (positionals.length !== 1 || seeds.length === 0) fail(USAGE);
// npm runs a script in the package's folder, and says in INIT_CWD where the user stood.
const directory = path.resolve(process.env.INIT_CWD ?? '.', positionals[0] as string);
if (!existsSync(directory)) fail(`${directory}: no such folder`);
const subjects = brokenSubjects(directory).filter(({name}) => name.includes(flags.only));
if (subjects.length === 0) fail(`${directory}: no folder in it has a node_modules with a compiler or react-dom`);

console.log(HEADING);
for (const subject of subjects)
  console.log(
    row(
      subject.name,
      seeds.map(seed => firstHit(subject, seed)),
    ),
  );
