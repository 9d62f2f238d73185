import {InputError} from '../../case/errors.js';
import type {CheckResult, Difference} from '../../case/types.js';
import {isJudged} from '../../case/verdict.js';

export interface Outcome {
  outcome: 'passes' | 'fails' | 'skipped';
  reason?: string;
}

/** The one failure that a search follows. */
export interface Failure {
  difference: Difference;
  /** The good end fails the same check in another way, so only the symptom tells the two apart. */
  bySymptom: boolean;
}

interface End {
  version: string;
  result: CheckResult;
}

/** After these, the case's code never ran. */
const STOPS_THE_CASE = ['crash', 'hang', 'syntax'];

function reasonAgainst({verdict, reason}: CheckResult): string | undefined {
  return isJudged(verdict) ? undefined : (reason ?? verdict);
}

/** What the bad end gets wrong and the good end does not. Both may share other bugs. */
export function failureBetween(good: End, bad: End): Failure {
  for (const [flag, {version, result}] of Object.entries({good, bad})) {
    const reason = reasonAgainst(result);
    if (reason) throw new InputError(`--${flag} ${version}: the case cannot be judged there: ${reason}`);
  }
  const ownIn = (key: 'check' | 'symptom'): Difference | undefined =>
    bad.result.differences.find(difference => !good.result.differences.some(other => other[key] === difference[key]));
  const byCheck = ownIn('check');
  const difference = byCheck ?? ownIn('symptom');
  if (difference) return {difference, bySymptom: !byCheck};
  if (bad.result.verdict === 'differs')
    throw new InputError(`--good ${good.version}: the case fails there too, in the same way`);
  throw new InputError(
    `--bad ${bad.version}: the case passes there${good.result.verdict === 'differs' ? '; swap --good and --bad' : ''}`,
  );
}

export function outcomeOf(result: CheckResult, {difference, bySymptom}: Failure): Outcome {
  const shows = ({check, symptom}: Difference): boolean =>
    symptom === difference.symptom || (!bySymptom && check === difference.check);
  if (result.differences.some(shows)) return {outcome: 'fails'};
  const stop = STOPS_THE_CASE.includes(difference.check)
    ? undefined
    : result.differences.find(({check}) => STOPS_THE_CASE.includes(check));
  const reason = reasonAgainst(result) ?? stop?.message;
  if (reason) return {outcome: 'skipped', reason};
  // Whether the bug came or went with a new ability to compile the case is worth knowing.
  const [declined] = result.compilation?.declined ?? [];
  return {outcome: 'passes', reason: declined && `left uncompiled: ${declined.reason}`};
}
