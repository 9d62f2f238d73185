import type {StepConstruct} from '../construct.js';
import {insertStep, stepOf} from '../schedule-draft.js';

export const lateClientData: StepConstruct = {
  name: 'late-client-data',
  share: 0.25,
  apply(draft) {
    const hydrate = stepOf(draft, 'hydrate');
    if (!hydrate || hydrate.includes('microtask') || hydrate.includes('late')) return false;
    hydrate.push('late');
    for (const key of draft.keys) {
      if (draft.choices.chance(0.5)) insertStep(draft, ['supply', key], draft.steps.indexOf(hydrate) + 1);
    }
    return true;
  },
};
