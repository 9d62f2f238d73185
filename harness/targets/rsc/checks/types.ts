import type {Failure} from '../../ssr/checks/types.js';
import type {FlightPlan} from '../plan.js';
import type {Renders} from '../renders.js';

export type {Failure};

/** One case, in one build, under one schedule. */
export interface Scenario {
  renders: Renders;
  plan: FlightPlan;
}

export interface Check {
  name: string;
  /** Checks of one stage see different things. Those of a later stage would only repeat what an earlier one found. */
  stage: number;
  /** A failure's own `check` takes the place of `name`. */
  run(scenario: Scenario): Promise<(Failure & {check?: string})[]>;
}
