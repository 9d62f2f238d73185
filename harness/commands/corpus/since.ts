import {isRunFolder, readPast} from '../../campaign/night/past.js';
import {InputError} from '../../case/errors.js';
import {isJudged} from '../../case/verdict.js';
import {failedChecks} from '../../corpus/outcome.js';
import type {CorpusEntry} from '../../corpus/types.js';
import type {CheckOptions} from '../../options/schema.js';
import type {CaseReport} from '../../runs/types.js';
import type {Subjects} from '../../subjects/types.js';
import {TARGET_NAMES} from '../../targets/index.js';
import {checkCases} from '../check/index.js';

/** The subjects of the last good night, or nothing on the first. */
export async function olderSubjects(since: string, subjects: Subjects): Promise<Subjects | undefined> {
  if (!isRunFolder(since)) throw new InputError(`--since ${since}: \`corpus run\` takes the folder of a run here`);
  return (await readPast(since, {targets: TARGET_NAMES, subjects})).older;
}

/**
 * Says of each entry that surprised whether something broke. An upstream fix broke nothing. Neither did a shipped entry
 * that failed before too: its expectations were written for other builds. The user's own entries hold on any build.
 */
export async function withRegressionsMarked(
  cases: readonly CaseReport[],
  entries: readonly CorpusEntry[],
  older: Subjects | undefined,
  options: CheckOptions,
): Promise<CaseReport[]> {
  const asked = entries.filter(({shipped}, index) => shipped && cases[index]?.outcome === 'regressed');
  const specs = older && {compiler: older.compiler.spec, react: older.react.spec, baseline: undefined};
  const before = specs && asked.length > 0 ? (await checkCases(asked, {...options, ...specs})).cases : [];
  return cases.map((checked, index): CaseReport => {
    if (checked.outcome !== 'regressed') return checked.outcome === 'fixed' ? {...checked, regression: false} : checked;
    const entry = entries[index];
    if (!entry?.shipped) return {...checked, regression: true};
    const earlier = before[asked.indexOf(entry)];
    const regression = earlier !== undefined && isWorse(checked, earlier);
    return {...checked, regression, advice: regression ? checked.advice : undefined};
  });
}

function isWorse(now: CaseReport, before: CaseReport): boolean {
  if (!isJudged(before.verdict)) return false;
  return now.verdict !== 'differs' || failedChecks(now).some(check => !failedChecks(before).includes(check));
}
