import {hashOf} from '../../case/hash.js';
import type {Difference} from '../../case/types.js';
import {CHECKS} from './checks/index.js';
import {useIdPattern} from './checks/markup.js';
import type {Failure, Scenario} from './checks/types.js';

/** The failures that share a check and a symptom. Reports show the first of them. */
export interface FailureGroup<T extends Scenario = Scenario> {
  check: string;
  failure: Failure;
  scenario: T;
  evidence: Set<string>;
}

/** Runs the checks, or `only` one, in every scenario. The groups come in the order of `CHECKS`. */
export async function findFailures<T extends Scenario>(scenarios: T[], only?: string): Promise<FailureGroup<T>[]> {
  // `only` may also be `hang` or `crash`. Any check can run into those, so then all of them run.
  const checks = CHECKS.some(({name}) => name === only) ? CHECKS.filter(({name}) => name === only) : CHECKS;
  const groups = new Map<string, FailureGroup<T>>();
  for (const scenario of scenarios) {
    for (const {name: check, run} of checks) {
      for (const failure of await run(scenario)) {
        const key = `${check} ${failure.symptom}`;
        if (!groups.has(key)) groups.set(key, {check, failure, scenario, evidence: new Set()});
        const group = groups.get(key) as FailureGroup<T>;
        // Not every React can run the added schedules, and one failure must have one fingerprint on all.
        if (!scenario.isAdded || group.scenario === scenario)
          group.evidence.add(failure.evidence.replace(useIdPattern(scenario.renders.entry.identifierPrefix), '(id)'));
      }
    }
  }
  const rankOf = ({check}: FailureGroup): number => CHECKS.findIndex(({name}) => name === check);
  return [...groups.values()].sort((a, b) => rankOf(a) - rankOf(b));
}

export function differenceOf({check, failure, evidence}: FailureGroup): Difference {
  const {evidence: _first, ...described} = failure;
  return {check, ...described, fingerprint: hashOf(JSON.stringify([check, failure.symptom, ...evidence]))};
}
