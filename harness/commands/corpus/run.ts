import path from 'node:path';
import {isJudged} from '../../case/verdict.js';
import {warningOfAddedChecks} from '../check/added-checks.js';
import {releaseUnderTest} from '../../corpus/expectations.js';
import {selectEntries} from '../../corpus/load.js';
import {failedChecks, outcomeOf} from '../../corpus/outcome.js';
import {updateEntry} from '../../corpus/store.js';
import type {CorpusEntry} from '../../corpus/types.js';
import {resolveSubjects} from '../../subjects/resolve.js';
import {checkCases} from '../check/index.js';
import type {CheckOptions} from '../../options/schema.js';
import type {CaseReport, CheckReport} from '../../runs/types.js';
import {olderSubjects, withRegressionsMarked} from './since.js';

export interface CorpusRunOptions extends CheckOptions {
  pattern?: string;
  /** Rewrite the user's entries that no longer do what they say. */
  update?: boolean;
  /** Last night's run folder. */
  since?: string;
}

/** Holds each entry to its expectations. */
export async function runCorpus(options: CorpusRunOptions): Promise<{report: CheckReport; updated: string[]}> {
  const {entries, problems} = await selectEntries(options, options.pattern);
  const subjects = await resolveSubjects({...options, app: options.app ?? appOfEntries(entries)});
  const older = options.since === undefined ? undefined : await olderSubjects(options.since, subjects);
  const report = await checkCases([...entries, ...problems], {...options, baseline: undefined});
  const updated: string[] = [];

  const cases = report.cases.map((plain, index): CaseReport => {
    const entry = entries[index];
    if (!entry || plain.badInput) return plain;
    const release = releaseUnderTest(entry.testCase.target, subjects);
    const checked = options.update && !entry.shipped ? plain : warningOfAddedChecks(plain, entry.testCase, release);
    const judged = isJudged(checked.verdict);
    const binding = checked.differences.filter(({onlyWarns}) => options.update || !onlyWarns);
    const outcome = outcomeOf(entry, {...checked, differences: binding}, release);
    const rewrite = options.update === true && !entry.shipped && judged && outcome.outcome !== 'as expected';
    if (rewrite) {
      updateEntry(entry, release, failedChecks(checked));
      updated.push(entry.file);
    }
    const differences = checked.differences.map(difference =>
      rewrite || difference.declared ? {...difference, declared: true, known: entry.name} : difference,
    );
    return {...checked, differences, ...(rewrite ? {outcome: 'as expected'} : outcome)};
  });
  const marked = options.since === undefined ? cases : await withRegressionsMarked(cases, entries, older, options);
  return {report: {...report, cases: marked}, updated};
}

/** An app may have a React that only its own cases can run on. */
function appOfEntries(entries: readonly CorpusEntry[]): string | undefined {
  const entry = entries.find(({pragmas}) => pragmas.recorded?.app !== undefined);
  return entry && path.resolve(path.dirname(entry.testCase.path), entry.pragmas.recorded?.app ?? '');
}
