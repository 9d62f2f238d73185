import {InputError} from '../../case/errors.js';
import type {TargetName} from '../../case/types.js';
import type {Checker} from '../../triage/types.js';
import {caseSeries} from '../cases.js';

/** A sound build judges nearly every generated case, so this many misses in a row are no chance. */
const TRIES = 5;

/**
 * Older subjects that do not load would judge no case. Every regression would then pass as a discovery, and the night
 * would be green whatever broke.
 */
export async function requireOlderToRun(checker: Checker, target: TargetName, spec: string): Promise<void> {
  const control = checker.controlFor(target);
  if (!control?.isOlder) return;
  const {subjects} = control;
  const series = await caseSeries(target, {seed: 0, subjects, entries: []});
  let reason: string | undefined;
  try {
    for (let index = 0; index < TRIES; index++) {
      const result = await checker.check(series.at(index).testCase, {settings: {subjects}});
      // A target that the older React lacks is `skipped` there, and rightly has no regressions.
      if (result.verdict !== 'invalid' && result.verdict !== 'error') return;
      reason = result.reason;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reason = error.message;
  }
  throw new InputError(`--since ${spec}: the older subjects run no ${target} case: ${reason}`);
}
