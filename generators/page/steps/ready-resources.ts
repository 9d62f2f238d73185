import type {StepConstruct} from '../construct.js';

export const readyResources: StepConstruct = {
  name: 'ready-resources',
  share: 0.2,
  apply(draft) {
    const ready = draft.keys.filter(() => draft.choices.chance(0.4));
    if (ready.length === 0) return false;
    draft.steps = [['ready', ...ready], ...draft.steps.filter(([, key = '']) => !ready.includes(key))];
    return true;
  },
};
