import {expect, test} from 'vitest';
import {runCorpus} from '../harness/commands/corpus/run.js';
import {loadCorpus, SHIPPED_CORPUS} from '../harness/corpus/load.js';
import {TARGETS} from '../harness/targets/index.js';

test.each(['babel', 'oxc', 'swc'])('every entry does what it says on %s', async compiler => {
  // React is the same in all three, so its entries run once.
  const corpus = compiler === 'babel' ? SHIPPED_CORPUS : `${SHIPPED_CORPUS}/compiler`;
  const {report} = await runCorpus({corpus, shippedCorpus: false, compiler, jobs: 1});
  const wrong = report.cases.filter(({outcome}) => outcome !== 'as expected');
  expect(wrong.map(({file, advice, reason}) => `${file}: ${advice ?? reason}`)).toEqual([]);
  expect(report.counts.differs).toBeGreaterThan(0);
  expect(report.counts.same).toBeGreaterThan(0);
});

test('every entry says what it is about, and names only repairs and constructs that exist', async () => {
  const {entries} = await loadCorpus({corpus: SHIPPED_CORPUS});
  expect(new Set(entries.map(({name}) => name)).size).toBe(entries.length);
  for (const {name, description, pragmas, testCase} of entries) {
    const target = TARGETS[testCase.target];
    const repairs = (await target.loadCauses()).repairs.map(repair => repair.name);
    expect(description, name).not.toBe('');
    expect(repairs, name).toEqual(expect.arrayContaining(pragmas.repair));
    expect((await target.loadGenerator()).constructs, name).toEqual(expect.arrayContaining(pragmas.avoid));
  }
});

test('a spelling names the main entry of its cause, which is a known bug', async () => {
  const {entries} = await loadCorpus({corpus: SHIPPED_CORPUS});
  const main = entries.filter(({pragmas}) => pragmas.fails.length > 0 && !pragmas.cause).map(({name}) => name);
  expect(entries.flatMap(({pragmas}) => pragmas.cause ?? []).filter(cause => !main.includes(cause))).toEqual([]);
});
