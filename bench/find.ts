// The scoreboard: how soon is the bug in each subject of a folder found, and how small is its case?
import {existsSync} from 'node:fs';
import {parseArgs} from 'node:util';
import {type BrokenSubject, brokenSubjects} from './find-subjects.js';
import {HEADING, type Hit, row} from './find-table.js';
import {fail, firstHit, userPath} from './first-hit.js';

const USAGE = 'usage: npm run bench:find -- DIR [--seeds 3] [--time 5m] [--jobs N] [--only TEXT] [--with-corpus]';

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

function hitOn(subject: BrokenSubject, seed: number): Hit | undefined {
  const campaign = [subject.target, '--seed', String(seed), '--time', flags.time];
  return firstHit([
    ...campaign,
    ...subject.flags,
    ...(flags['with-corpus'] ? [] : ['--baseline', subject.baseline]),
    ...(flags.jobs ? ['--jobs', flags.jobs] : []),
  ]);
}

const seeds = Array.from({length: Number(flags.seeds)}, (_, index) => index + 1);
if (positionals.length !== 1 || seeds.length === 0) fail(USAGE);
const directory = userPath(positionals[0] as string);
if (!existsSync(directory)) fail(`${directory}: no such folder`);
const subjects = brokenSubjects(directory).filter(({name}) => name.includes(flags.only));
if (subjects.length === 0) fail(`${directory}: no folder in it has a node_modules with a compiler or react-dom`);

console.log(HEADING);
for (const subject of subjects)
  console.log(
    row(
      subject.name,
      seeds.map(seed => hitOn(subject, seed)),
    ),
  );
