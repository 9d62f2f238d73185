import type {Verdict} from './types.js';

/** Whether both sides ran, so that the verdict says something about the subject. */
export function isJudged(verdict: Verdict | undefined): verdict is 'same' | 'differs' {
  return verdict === 'same' || verdict === 'differs';
}
