import type {Difference} from '../../../case/types.js';
import type {Plan} from '../plan.js';
import type {Study} from '../study.js';

/** One page, in one build, under one schedule. */
export interface Trial {
  study: Study;
  plan: Plan;
  /** Whether the `hydration` check runs too, so that one page can serve it and the others. */
  hydrates: boolean;
}

/** A difference, less what the oracle adds. */
export interface Failure extends Pick<
  Difference,
  'message' | 'symptom' | 'conclusive' | 'detail' | 'expected' | 'actual'
> {
  /** Exactly what went wrong, free of paths and of all that went right. The fingerprint is its hash. */
  evidence: string;
}

export interface Check {
  name: string;
  run(trial: Trial): Promise<Failure[]>;
}
