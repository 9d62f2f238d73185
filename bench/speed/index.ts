// `npm run bench [-- NAME…]`: each figure beside a baseline from the same run.
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {measureCompiler, measureJobs} from './compiler.js';
import {measureReplay} from './replay.js';
import {rate, type Measure, type Row} from './row.js';
import {measureScale} from './scale.js';

const MAX_SHRINK_CHECKS = 400;

const MEASURES: Record<string, Measure> = {
  compiler: measureCompiler,
  jobs: measureJobs,
  async ssr() {
    const {ours, baseline} = await (await import('./ssr.js')).measureSsr();
    const measure = 'ssr against a bare loop';
    return [{measure, ours: rate(ours), baseline: rate(baseline), ratio: ours / baseline, goal: {atLeast: 2}}];
  },
  rsc: async () => (await import('./rsc.js')).measureRsc(),
  replay: measureReplay,
  async shrink() {
    const {medianChecks, medianLines} = await (await import('./shrink.js')).measureShrinking();
    const measure = 'Shrinking a 200-line failure, against its budget';
    const [ours, baseline] = [`${medianChecks} compiles, to ${medianLines} lines`, `${MAX_SHRINK_CHECKS} compiles`];
    return [{measure, ours, baseline, ratio: medianChecks / MAX_SHRINK_CHECKS, goal: {atMost: 1}}];
  },
  scale: measureScale,
};

function verdictOn({ratio, goal}: Row): string {
  if (!goal) return '';
  const met = 'atMost' in goal ? ratio <= goal.atMost : ratio >= goal.atLeast;
  const wanted = 'atMost' in goal ? `at most ${goal.atMost}` : `at least ${goal.atLeast}`;
  return met ? wanted : `${wanted} (missed)`;
}

function lineOf(row: Row): string {
  return `| ${row.measure} | ${row.ours} | ${row.baseline} | ${row.ratio.toFixed(2)} | ${verdictOn(row)} |`;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASURES);
const unknown = names.find(name => !Object.hasOwn(MEASURES, name));
if (unknown !== undefined) {
  console.error(`bench: no measure is called ${unknown}; there are ${Object.keys(MEASURES).join(', ')}`);
  process.exit(2);
}

console.log('| Measure | Ours | Baseline | Ratio | Goal |\n|---|---|---|---|---|');
for (const name of names) {
  const scratch = mkdtempSync(path.join(tmpdir(), 'lockstep-bench-'));
  try {
    for (const row of (await MEASURES[name]?.(scratch)) ?? []) console.log(lineOf(row));
  } finally {
    rmSync(scratch, {recursive: true, force: true});
  }
}
