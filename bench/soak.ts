// `npm run soak [-- MINUTES]`: a long campaign on all targets must keep its pace and its size.
import {spawn} from 'node:child_process';
import {existsSync} from 'node:fs';
import path from 'node:path';
import {readRunFolder, RUN_FILE} from '../harness/runs/saved-run.js';
import {builtFile} from '../harness/case/package-root.js';
import {totalOf} from '../reports/words.js';
import {residentBytesOf} from './process-tree.js';

const WINDOWS = 6;
const MAX_RATE_CHANGE = 0.2;
const MAX_BYTES = 1.5 * 1024 ** 3;

const minutes = Number(process.argv[2] ?? 30);
const out = path.resolve('.lockstep', `soak-${Date.now()}`);
const words = ['fuzz', '--time', `${minutes}m`, '--jobs', '2', '--out', out];
const campaign = spawn(process.execPath, [builtFile('harness/cli/bin.js'), ...words], {
  stdio: ['ignore', 'inherit', 'ignore'],
});

let peakBytes = 0;
const marks = [{seconds: 0, cases: 0}];
const mark = (): void => {
  const {seconds, counts} = readRunFolder(out);
  marks.push({seconds, cases: totalOf(counts)});
};
const timers = [
  setInterval(() => {
    const bytes = residentBytesOf(campaign.pid ?? 0).reduce((sum, each) => sum + each, 0);
    peakBytes = Math.max(peakBytes, bytes);
  }, 2000),
  setInterval(() => marks.length < WINDOWS && mark(), (minutes * 60_000) / WINDOWS),
];
const status = await new Promise(resolve => campaign.on('close', resolve));
timers.forEach(clearInterval);
if ((status !== 0 && status !== 1) || !existsSync(path.join(out, RUN_FILE))) {
  console.error(`soak: \`lockstep ${words.join(' ')}\` ended with status ${status}`);
  process.exit(2);
}
mark();

const rates = marks.slice(1).map((end, index) => {
  const start = marks[index] ?? end;
  return (end.cases - start.cases) / (end.seconds - start.seconds);
});
const mean = rates.reduce((sum, each) => sum + each, 0) / rates.length;
const change = Math.max(...rates.map(each => Math.abs(each / mean - 1)));
console.log(`Cases per second in each sixth: ${rates.map(each => each.toFixed(1)).join(', ')}`);
console.log(`Furthest from the mean: ${(change * 100).toFixed(0)}% (at most ${MAX_RATE_CHANGE * 100}%)`);
console.log(`Peak memory of all processes: ${Math.round(peakBytes / 2 ** 20)} MB (at most ${MAX_BYTES / 2 ** 20} MB)`);
process.exitCode = change <= MAX_RATE_CHANGE && peakBytes <= MAX_BYTES ? 0 : 1;
