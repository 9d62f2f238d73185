// How much of each subject do generated cases run? Name `compiler` or `react-dom` to measure only that one.
import {flags, subjects} from './reach-flags.js';
import {reachOfReactDom} from './reach-react-dom.js';

const SUBJECTS = ['compiler', 'react-dom'];

const wanted = subjects.length > 0 ? subjects : SUBJECTS;
const unknown = wanted.find(name => !SUBJECTS.includes(name));
if (unknown !== undefined) {
  console.error(`${unknown}: the subjects are ${SUBJECTS.join(' and ')}`);
  process.exit(2);
}
if (wanted.includes('compiler')) await import('./reach-compiler.js');
if (wanted.includes('react-dom')) await reachOfReactDom(Number(flags.runs), Number(flags.seed), flags.missed);
