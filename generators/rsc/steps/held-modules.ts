import type {StepConstruct} from '../construct.js';

export const heldModules: StepConstruct = {
  name: 'held-modules',
  share: 0.6,
  apply({choices, modules, steps, insert}) {
    if (modules.length === 0) return false;
    // Modules hold up the most when they come after all the rows.
    const place = choices.chance(0.5) ? insert : (step: string): unknown => steps.push(step);
    for (const name of choices.shuffle(modules)) place(`load ${name}`);
    steps.unshift('hold modules');
  },
};
