import {describe, expect, test} from 'vitest';
import {sampleAt} from '../../../../generators/choices.js';
import {programGenerator} from '../../../../generators/program/index.js';
import {parseCase} from '../../../case/parse.js';
import {printFile} from '../../../case/print.js';
import {caseFrom} from '../../../case/read.js';
import {loadCorpus, SHIPPED_CORPUS} from '../../../corpus/load.js';
import {check} from '../testing/cases.js';
import {programCauses} from './index.js';
import {behaviourOf, repaired, repairsNamed} from './testing/repairing.js';

const entries = (await loadCorpus({corpus: SHIPPED_CORPUS})).entries.filter(({testCase}) =>
  ['compiler', 'fullstack'].includes(testCase.target),
);
const names = programCauses.repairs.map(({name}) => name);

test('the corpus names every repair, and no other', () => {
  expect(new Set(entries.flatMap(({pragmas}) => pragmas.repair))).toEqual(new Set(names));
});

describe('on generated programs', () => {
  const arbitrary = programGenerator.arbitrary({react: '19.3.1'});
  const cases = Array.from({length: 100}, (_, index) => sampleAt(arbitrary, 1, index)).map(({source, extension}) =>
    caseFrom(`generated${extension}`, source),
  );
  // Those change a value on purpose.
  const exact = repairsNamed(names.filter(name => !['negative-zero-prop', 'computed-negative-zero'].includes(name)));

  test('repairs keep the behaviour, and leave the program one that compiles', async () => {
    for (const original of cases) {
      const {testCase, applied} = repaired(original, exact);
      if (applied.length === 0) continue;
      expect(await behaviourOf(testCase), testCase.source).toBe(await behaviourOf(original));
      // This one has the compiler take a function that it had passed over, and may never have been able to compile.
      if (applied.includes('helper-in-wrapper')) continue;
      const [before, after] = [await check(original, {only: 'bailout'}), await check(testCase, {only: 'bailout'})];
      if (before.compilation?.declined.length === 0) expect(after.compilation?.declined, testCase.source).toEqual([]);
    }
  });

  test('no repair finds its trigger in what it leaves', () => {
    for (const original of cases.slice(0, 40)) {
      let file = parseCase(original);
      for (const repair of programCauses.repairs) {
        if (!repair.apply(file)) continue;
        const source = printFile(file);
        expect(repaired({...original, source}, [repair]).applied, source).toEqual([]);
        file = parseCase(original);
      }
    }
  });
});
