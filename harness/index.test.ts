import fc from 'fast-check';
import {expect, test} from 'vitest';
import {component} from './case/testing/folder.js';
import * as library from './index.js';

const {check, fuzz, pageArbitrary, programArbitrary, scheduleArbitrary, shrink} = library;
const QUICK = {compiler: 'oxc', corpus: 'none', jobs: 1};
const one = <T>(arbitrary: fc.Arbitrary<T>) => fc.sample(arbitrary, {seed: 1, numRuns: 1})[0]!;

test('the exported surface', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InputError',
    'check',
    'defineConfig',
    'fuzz',
    'pageArbitrary',
    'programArbitrary',
    'scheduleArbitrary',
    'serverTreeArbitrary',
    'shrink',
  ]);
});

test('what the arbitraries give can be checked as it is', async () => {
  const schedule = JSON.stringify(one(scheduleArbitrary(['a'])));
  const ownPage = `export const SSR_ENTRYPOINT = {fn: ({data}) => <p>{data.read('a')}</p>, resources: {a: 'text'}, schedule: ${schedule}};`;
  const {cases} = await check(
    [one(programArbitrary()), one(pageArbitrary()), {source: ownPage}, {source: 'let;;('}],
    QUICK,
  );
  const judged = expect.stringMatching(/^(same|differs)$/);
  expect(cases.map(({verdict}) => verdict)).toEqual([judged, judged, judged, 'invalid']);
});

test('shrink gives a smaller case', async () => {
  const {source, difference} = await shrink(
    {
      source: component(
        'const unused = [a];\n  return <p>{Object.is(a, -0) ? 1 : [a].length + 1}</p>;',
        '[{a: 0}, {a: -0}]',
      ),
    },
    QUICK,
  );
  expect([difference.check, source.includes('-0'), source.includes('unused')]).toEqual(['render', true, false]);
});

test('bad options are refused by name', async () => {
  await expect(fuzz({runs: 0})).rejects.toThrow('runs: expected a whole number from 1');
  await expect(check([], {complier: 'oxc'} as object)).rejects.toThrow(library.InputError);
  expect(() => pageArbitrary({react: 'canary'})).toThrow('expected a version');
});
