import type {StepConstruct} from '../construct.js';

export const readyResources: StepConstruct = {
  name: 'ready-resources',
  share: 0.25,
  apply(draft) {
    const ready = draft.keys.filter(() => draft.choices.chance(0.6));
    if (ready.length === 0) return false;
    draft.steps = [
      `ready ${ready.join(' ')}`,
      ...draft.steps.filter(step => !ready.some(key => step === `settle ${key}`)),
    ];
  },
};
