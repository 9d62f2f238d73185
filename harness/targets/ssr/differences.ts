import {hashOf} from '../../case/hash.js';
import type {Difference} from '../../case/types.js';
import {CHECKS} from './checks/index.js';
import type {Failure, Trial} from './checks/types.js';

/** The failures that share a check and a symptom. The first of them speaks for all. */
export interface FailureGroup<T extends Trial = Trial> {
  check: string;
  failure: Failure;
  trial: T;
  evidence: Set<string>;
}

/** Runs the checks, or `only` one, in every trial. Most telling first. */
export async function findFailures<T extends Trial>(trials: T[], only?: string): Promise<FailureGroup<T>[]> {
  // A name that is no check's is that of a hang or a crash, which any of them may run into.
  const checks = CHECKS.some(({name}) => name === only) ? CHECKS.filter(({name}) => name === only) : CHECKS;
  const groups = new Map<string, FailureGroup<T>>();
  for (const trial of trials) {
    for (const {name: check, run} of checks) {
      for (const failure of await run(trial)) {
        const key = `${check} ${failure.symptom}`;
        if (!groups.has(key)) groups.set(key, {check, failure, trial, evidence: new Set()});
        groups.get(key)?.evidence.add(failure.evidence);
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
