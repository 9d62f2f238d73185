import {hashOf} from '../../case/hash.js';
import type {Difference} from '../../case/types.js';
import {CHECKS} from './checks/index.js';
import type {Scenario} from './checks/types.js';
import {requireSoundTree} from './validity.js';

/** What the first stage that fails finds in one scenario. With `only`, the stages after that check's are left out. */
export async function differencesIn(scenario: Scenario, only?: string): Promise<Difference[]> {
  await requireSoundTree(scenario.renders);
  // `only` may also be `hang` or `crash`, which any check can run into.
  let lastStage = CHECKS.find(({name}) => name === only)?.stage ?? Infinity;
  const differences: Difference[] = [];
  for (const {name: check, stage, run} of CHECKS) {
    if (stage > lastStage) break;
    for (const {evidence, ...failure} of await run(scenario)) {
      differences.push({check, ...failure, fingerprint: hashOf(JSON.stringify([check, failure.symptom, evidence]))});
      lastStage = stage;
    }
  }
  return differences;
}
