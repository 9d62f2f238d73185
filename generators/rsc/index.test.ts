import {expect, test} from 'vitest';
import {parseCase} from '../../harness/case/parse.js';
import {caseFrom} from '../../harness/case/read.js';
import {readFlightSchedule} from '../../harness/targets/rsc/schedule.js';
import {check} from '../../harness/targets/rsc/testing/cases.js';
import {sampleAt} from '../choices.js';
import {rscGenerator} from './index.js';

function sample(count, options = {}) {
  const arbitrary = rscGenerator.arbitrary({react: '19.3.1', ...options});
  return Array.from({length: count}, (_, index) => sampleAt(arbitrary, 1, index));
}
const caseOf = ({source}) => caseFrom('/generated.jsx', source);

test('reaches every construct, and counts only listed ones', () => {
  const reached = new Set(sample(2500).flatMap(({constructs}) => constructs));
  expect(rscGenerator.constructs.toSorted()).toEqual([...reached].sort());
});

test('writes cases that parse, with schedules that do', () => {
  for (const testCase of sample(150).map(caseOf)) {
    expect(readFlightSchedule(testCase.path, parseCase(testCase)).length).toBeGreaterThan(1);
  }
});

test('leaves out what an older React lacks', () => {
  expect(sample(200, {react: '19.0.0'}).filter(({source}) => /'prerender'|'web streams'/.test(source))).toEqual([]);
});

test('gives cases that keep the rules', async () => {
  for (const generated of sample(12)) {
    const {verdict, reason} = await check(caseOf(generated));
    expect(verdict, reason).toMatch(/same|differs/);
  }
});
