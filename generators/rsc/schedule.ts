import type {TreeBuilder} from './builder.js';
import type {ScheduleDraft} from './construct.js';
import {STEPS} from './steps/index.js';

/** Starts from the resources and `read` in a random order, which each step construct then changes in its own way. */
export function writeSchedule({choices, swarm, module, clientFunctions}: TreeBuilder): string[] {
  const keys = [...module.resources.keys()];
  const draft: ScheduleDraft = {
    choices,
    keys,
    modules: [...clientFunctions],
    steps: choices.shuffle(keys).map(key => `settle ${key}`),
    insert: step => void draft.steps.splice(choices.integer(0, draft.steps.length), 0, step),
  };
  if (choices.chance(0.4)) draft.steps.unshift('read');
  else draft.insert('read');
  for (const construct of STEPS)
    if (swarm.allows(construct) && construct.apply(draft) !== false) swarm.used.add(construct.name);
  const flavour = choices.pick(['node', 'node', 'edge', 'browser']);
  swarm.used.add(`render-${flavour}`);
  return [`render ${flavour}`, ...draft.steps];
}
