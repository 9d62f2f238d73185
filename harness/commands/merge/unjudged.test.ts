import {expect, test} from 'vitest';
import {runSummary} from '../../../reports/run-summary.js';
import {aReport} from '../../../reports/testing/fixtures.js';
import {combine} from './combine.js';
import {countCase, noStatistics} from '../../runs/statistics.js';

test('the first cases that could not be judged can be replayed, also from a merged report', () => {
  const statistics = noStatistics([]);
  const verdicts = ['same', 'invalid', 'skipped', ...Array(9).fill('error')];
  for (const [index, verdict] of verdicts.entries())
    countCase(statistics, {constructs: [], token: `t${index}`}, {verdict, differences: [], reason: 'why'});
  expect(statistics.problems).toEqual({'invalid: why': 1, 'error: why': 9});
  const merged = combine([aReport({targets: {compiler: statistics}}), aReport({seed: 99})]);
  expect(runSummary({...merged, out: 'out'}, {color: false})).toContain('`replay` shows them: t1 t3 t4 t5 t6\n');
});
