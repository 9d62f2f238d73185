import {expect, test} from 'vitest';
import {parseCase} from '../../harness/case/parse.js';
import {caseFrom} from '../../harness/case/read.js';
import {requestFor} from '../../harness/targets/compiler/testing/cases.js';
import {checkFullstack} from '../../harness/targets/fullstack/oracle.js';
import {sampleAt} from '../choices.js';
import {fullstackGenerator} from './index.js';

const sample = (count, react = '19.3.1') =>
  Array.from({length: count}, (_, index) => sampleAt(fullstackGenerator.arbitrary({react}), 1, index));
const caseOf = ({source, extension}) => caseFrom(`/generated${extension}`, source);

test('has pages that change and schedules that use them, counts only listed ones, and never declares a name twice', () => {
  const cases = sample(150);
  for (const generated of cases) parseCase(caseOf(generated));
  const reached = new Set(cases.flatMap(({constructs}) => constructs));
  expect(
    [
      'placed-component',
      'suspending-component',
      'lazy-component',
      'render-phase-update',
      'hook-mix',
      'table',
      'early-update',
      'resume',
    ].filter(name => !reached.has(name)),
  ).toEqual([]);
  expect([...reached].filter(name => !fullstackGenerator.constructs.includes(name))).toEqual([]);
});

test('leaves `use` out for React 18', () => {
  expect(sample(50, '18.3.1').filter(({source}) => /\buse\(/.test(source))).toEqual([]);
});

test('gives valid cases that render and fail only as planned', async () => {
  for (const generated of sample(3)) {
    const {verdict, activity} = await checkFullstack(requestFor(caseOf(generated), {compilerOff: true}), () => {});
    expect({verdict, rendered: activity.rendered}).toEqual({verdict: 'same', rendered: true});
    expect(activity.threw ?? '').not.toMatch(/^(?:Type|Reference)Error/);
  }
});
