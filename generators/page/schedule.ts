import type {Arbitrary} from 'fast-check';
import type {GeneratorOptions} from '../../harness/target.js';
import {arbitraryFrom, type Choices} from '../choices.js';
import type {ScheduleDraft} from './schedule-draft.js';
import {STEPS} from './steps/index.js';
import {Swarm} from './swarm.js';

/** Starts from plain streaming in a random order, which each step construct then changes in its own way. */
export function writeSchedule(choices: Choices, swarm: Swarm, keys: readonly string[]): string[] {
  const names = keys.map(key => (/^\w+$/.test(key) ? key : JSON.stringify(key)));
  const settlements = choices.shuffle(names).map(name => ['settle', name]);
  const draft: ScheduleDraft = {choices, keys: names, steps: [['pipe'], ...settlements, ['hydrate']]};
  for (const construct of STEPS) {
    if (swarm.allows(construct) && construct.apply(draft)) swarm.used.add(construct.name);
  }
  return draft.steps.map(words => words.join(' '));
}

/** Values for the `schedule` of a case whose resources have these keys. */
export function scheduleArbitrary(keys: readonly string[], options: GeneratorOptions): Arbitrary<string[]> {
  return arbitraryFrom(choices => writeSchedule(choices, new Swarm(choices, options), keys));
}
