import path from 'node:path';
import {afterAll, describe, test} from 'vitest';
import {caseText} from '../reports/terminal.js';
import {optionsFor} from './commands/check/index.js';
import {checkOptionsSchema, validated, type CheckOptions} from './options/schema.js';
import {Pool} from './execution/processes/pool.js';
import {settingsFrom} from './options/settings.js';
import type {CaseReport} from './runs/types.js';
import {loadConfig} from './commands/config/index.js';
import {underFlags} from './commands/config/under-flags.js';
import {releaseUnderTest} from './corpus/expectations.js';
import {selectEntries} from './corpus/load.js';
import {outcomeOf} from './corpus/outcome.js';
import type {CorpusEntry} from './corpus/types.js';

/** The pool ends a case that hangs, by its CPU time. */
const NO_TIMEOUT = 0;

async function holdToExpectations(
  entry: CorpusEntry,
  pool: Pool,
  options: CheckOptions,
  skip: (note?: string) => void,
): Promise<void> {
  const {file, testCase} = entry;
  const settings = await settingsFrom(optionsFor(testCase, options));
  const result = await pool.check({testCase, settings});
  if (result.verdict === 'skipped') return skip(result.reason);
  const outcome = outcomeOf(entry, result, releaseUnderTest(testCase.target, settings.subjects));
  if (outcome.outcome === 'as expected') return;
  const differences = result.differences.map(difference => ({...difference, known: null, declared: false}));
  const report: CaseReport = {...result, ...outcome, file, differences};
  throw new Error(caseText(report, {color: false}));
}

/** Makes one vitest test of each case in a corpus folder. The config file applies, and `options` win over it. */
export function testCorpus(folder?: string, options: CheckOptions = {}): void {
  describe(folder ?? 'corpus', async () => {
    const given = validated(checkOptionsSchema, {...options, ...(folder && {corpus: folder})}, key => key);
    const all = {corpus: 'corpus', ...underFlags(await loadConfig(), given), shippedCorpus: false};
    const {entries, problems} = await selectEntries(all);
    const pool = new Pool(1);
    afterAll(() => pool.close());

    for (const entry of entries) test(entry.name, ({skip}) => holdToExpectations(entry, pool, all, skip), NO_TIMEOUT);
    for (const {file, problem} of problems) test(path.parse(file).name, () => Promise.reject(new Error(problem)));
    // Vitest fails a suite without tests, and a new corpus is empty.
    if (entries.length + problems.length === 0) test.todo('add a case with `lockstep corpus add`');
  });
}
