import type {CheckResult} from '../case/types.js';
import type {Release} from './expectations.js';
import {expectedChecks} from './expectations.js';
import type {CorpusEntry} from './types.js';

export type Outcome = {outcome: 'as expected'; advice?: undefined} | {outcome: 'fixed' | 'regressed'; advice: string};

export function failedChecks(result: Pick<CheckResult, 'differences'>): string[] {
  return [...new Set(result.differences.map(({check}) => check))];
}

/** Holds an entry to what it says, and when it does something else, says what to do. */
export function outcomeOf(entry: CorpusEntry, result: CheckResult, release: Release): Outcome {
  const expected = expectedChecks(entry.pragmas.fails, release);
  const failed = failedChecks(result);
  const unexpected = failed.filter(check => !expected.includes(check));
  const subject = `${release.subject} ${release.version}`;
  const record = entry.shipped
    ? 'it ships with react-lockstep, so upgrade that, or leave its entries out with --no-shipped-corpus'
    : 'record that with `lockstep corpus run --update`';

  if (result.verdict === 'invalid' || result.verdict === 'error') {
    return {outcome: 'regressed', advice: `It cannot be judged on ${subject}. Mend the case, or limit it with @react.`};
  }
  if (unexpected.length > 0) {
    const what = `It fails ${unexpected.join(' and ')} on ${subject}, which it does not declare`;
    return {outcome: 'regressed', advice: `${what}. Fix the subject, or accept the bug: ${record}.`};
  }
  // An entry counts as fixed only when it fails no check. If it fails fewer than it declares, the bug is still there.
  if (result.verdict === 'same' && expected.length > 0) {
    return {
      outcome: 'fixed',
      advice: `It is expected to fail on ${subject}, but passes. If the bug is fixed, ${record}.`,
    };
  }
  return {outcome: 'as expected'};
}
