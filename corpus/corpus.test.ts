// LEAVE_ONE_OUT=shrink also shrinks each case that is left out, as a campaign would. That takes many minutes.
import satisfies from 'semver/functions/satisfies.js';
import {afterAll, describe, expect, test} from 'vitest';
import {expectedChecks, releaseUnderTest} from '../harness/corpus/expectations.js';
import {loadCorpus, SHIPPED_CORPUS} from '../harness/corpus/load.js';
import {outcomeOf} from '../harness/corpus/outcome.js';
import {Pool} from '../harness/execution/processes/pool.js';
import {TARGETS} from '../harness/targets/index.js';
import {openChecker} from '../harness/triage/pool-checker.js';
import {applyRepairs} from '../harness/triage/repairs.js';
import {checkEntry, leaveEachOut, rememberingResults} from '../harness/triage/testing/leave-one-out.js';

const {entries} = await loadCorpus({corpus: SHIPPED_CORPUS});
const shrinks = process.env.LEAVE_ONE_OUT === 'shrink';
const pool = new Pool(1);
afterAll(() => pool.close());

describe.each(['babel', 'oxc', 'swc', 'react'])('on %s', async name => {
  const isReact = name === 'react';
  const own = entries
    .filter(({testCase}) => (TARGETS[testCase.target].subject === 'react') === isReact)
    .filter(({pragmas}) => satisfies(process.versions.node, pragmas.node ?? '*'));
  const checker = rememberingResults(await openChecker(pool, isReact ? {} : {compiler: name}, [], own));
  const release = releaseUnderTest(own[0].testCase.target, checker.subjects);

  test('every entry does what it says', async () => {
    const [wrong, verdicts] = [[], new Set()];
    for (const entry of own) {
      const result = await checkEntry(checker, entry);
      const {outcome, advice} = outcomeOf(entry, result, release);
      if (outcome !== 'as expected') wrong.push(`${entry.name}: ${result.reason ?? advice}`);
      verdicts.add(result.verdict);
    }
    expect(wrong).toEqual([]);
    expect([...verdicts]).toEqual(expect.arrayContaining(['same', 'differs']));
  });

  test("an entry's repair explains its failure, cures it, and leaves it compiled", async () => {
    const failing = own.filter(({pragmas}) => expectedChecks(pragmas.fails, release).length > 0);
    for (const entry of failing.filter(({pragmas}) => pragmas.repair.length > 0)) {
      const {repairs: all} = await TARGETS[entry.testCase.target].loadCauses();
      const repairs = all.filter(repair => entry.pragmas.repair.includes(repair.name));
      const {differences} = await checkEntry(checker, entry);
      expect
        .soft(
          differences.some(each => repairs.some(repair => repair.explains(each))),
          entry.name,
        )
        .toBe(true);
      const cured = applyRepairs(entry.testCase, repairs).testCase;
      const after = await checker.check(cured);
      expect.soft(['same', 'differs'], entry.name).toContain(after.verdict);
      // Many pages show needless separators, whatever else they show.
      expect
        .soft(
          after.differences.filter(({conclusive}) => !isReact || !conclusive),
          entry.name,
        )
        .toEqual([]);
      expect.soft(after.compilation?.declined ?? [], entry.name).toEqual([]);
      expect.soft(applyRepairs(cured, repairs).applied, entry.name).toEqual([]);
    }
  });

  test('with any entry left out, no entry of another cause claims its case', shrinks ? {timeout: 0} : {}, async () => {
    const {tried, faults} = await leaveEachOut(checker, shrinks);
    expect(faults).toEqual([]);
    expect(tried).toBeGreaterThan(20);
  });
});

test('every entry says what it is about, and names only repairs and constructs that exist', async () => {
  expect(new Set(entries.map(({name}) => name)).size).toBe(entries.length);
  for (const {name, description, pragmas, testCase} of entries) {
    const target = TARGETS[testCase.target];
    const repairs = (await target.loadCauses()).repairs.map(repair => repair.name);
    expect(description, name).not.toBe('');
    expect(repairs, name).toEqual(expect.arrayContaining(pragmas.repair));
    expect((await target.loadGenerator()).constructs, name).toEqual(expect.arrayContaining(pragmas.avoid));
  }
});

test('a spelling names the main entry of its cause, which is a known bug', () => {
  const main = entries.filter(({pragmas}) => pragmas.fails.length > 0 && !pragmas.cause).map(({name}) => name);
  expect(entries.flatMap(({pragmas}) => pragmas.cause ?? []).filter(cause => !main.includes(cause))).toEqual([]);
});
