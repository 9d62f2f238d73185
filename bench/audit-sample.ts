// Audits a sample of an app's client components, taken by position, and counts the verdicts. Run it in the app's folder:
// node PATH/dist/bench/audit-sample.js src --size 40
import {availableParallelism} from 'node:os';
import {parseArgs} from 'node:util';
import {AppCode, isOwn} from '../harness/commands/audit/app-code/index.js';
import type {Component} from '../harness/commands/audit/component.js';
import {audit, discover} from '../harness/commands/audit/index.js';
import {whyOnServer} from '../harness/commands/audit/surroundings/server-components.js';
import {readApp} from '../harness/execution/app/read-app.js';

const {positionals, values} = parseArgs({
  allowPositionals: true,
  options: {
    size: {type: 'string', default: '40'},
    runs: {type: 'string', default: '8'},
    jobs: {type: 'string', default: String(availableParallelism())},
    out: {type: 'string'},
  },
});

const selection = await discover(positionals);
const code = new AppCode(await readApp('.'));
const inBrowser = selection.components.filter(({file, exportName}) => {
  const target = code.exported(file, exportName);
  return !isOwn(target) || whyOnServer(target, code) === undefined;
});
const size = Math.min(Number(values.size), inBrowser.length);
const components = Array.from(
  {length: size},
  (_, index) => inBrowser[Math.floor((index * inBrowser.length) / size)] as Component,
);
const {
  totals,
  seconds,
  components: rows,
} = await audit(
  {...selection, components},
  {
    seed: 1,
    runs: Number(values.runs),
    jobs: Number(values.jobs),
    out: values.out,
    startedAt: 0,
    onProgress({latest, seconds: elapsed}) {
      if (!latest) return;
      const detail = latest.finding?.difference.message ?? latest.reason?.split('\n')[0] ?? '';
      const through = latest.through ? ` through ${latest.through.join(', ')}` : '';
      console.error(`${elapsed.toFixed(0)} s  ${latest.name}: ${latest.verdict}${through}  ${detail}`);
    },
  },
);
const [ran, total] = [rows.map(row => row.coverage?.ran ?? 0), rows.map(row => row.coverage?.total ?? 0)].map(counts =>
  counts.reduce((a, b) => a + b, 0),
);
console.log({clientComponents: inBrowser.length, sample: size, ...totals, ran, total, seconds});
