import path from 'node:path';
import {PACKAGE_ROOT} from '../../harness/case/package-root.js';
import {timeLockstep, timeNode} from './processes.js';
import {seconds, type Measure} from './row.js';
import {median} from '../median.js';

const CASE = path.join(PACKAGE_ROOT, 'corpus/compiler/reassigned-let-restored-stale.jsx');
const BARE_SCRIPT = `
  const load = require('node:module').createRequire(${JSON.stringify(CASE)});
  for (const name of ['@babel/core', 'babel-plugin-react-compiler', 'react', 'react-dom/client']) load(name);
  new (load('jsdom').JSDOM)('');`;
const ROUNDS = 5;

export const measureReplay: Measure = async () => {
  const [ours, bare]: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push((await timeLockstep('replay', CASE)).seconds);
    bare.push((await timeNode(['-e', BARE_SCRIPT])).seconds);
  }
  const measure = '`replay` from a cold start, against loading the subject and jsdom';
  const ratio = median(ours) / median(bare);
  return [{measure, ours: seconds(median(ours)), baseline: seconds(median(bare)), ratio, goal: {atMost: 1.5}}];
};
