import type {Difference} from '../../../case/types.js';
import type {RenderPlan} from '../plan.js';
import type {PageRenders} from '../page-renders.js';

/** One page, in one build, under one schedule. */
export interface Scenario {
  renders: PageRenders;
  plan: RenderPlan;
  /** Whether the `hydration` check runs too, in which case the other checks reuse its hydrated page and load none of their own. */
  hydrates: boolean;
  /** Whether we chose its schedule, and the first release did not try that one. */
  isAdded?: boolean;
}

/** A difference, less what the oracle adds. */
export interface Failure extends Pick<
  Difference,
  'message' | 'symptom' | 'conclusive' | 'detail' | 'expected' | 'actual' | 'added'
> {
  /** Exactly what went wrong, free of paths and of all that went right. The fingerprint is its hash. */
  evidence: string;
}

export interface Check {
  name: string;
  run(scenario: Scenario): Promise<Failure[]>;
}
