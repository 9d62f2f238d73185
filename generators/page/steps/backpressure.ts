import type {StepConstruct} from '../construct.js';
import {insertStep} from '../schedule-draft.js';

export const backpressure: StepConstruct = {
  name: 'backpressure',
  share: 0.3,
  apply(draft) {
    const at = draft.choices.chance(0.7) ? 0 : draft.choices.integer(0, draft.steps.length);
    draft.steps.splice(at, 0, ['backpressure', `${draft.choices.pick([1, 1, 1, 100, 3000])}`]);
    if (draft.choices.chance(0.4)) insertStep(draft, ['drain'], at + 1);
    return true;
  },
};
