import type {StepConstruct} from '../construct.js';
import {insertStep} from '../schedule-draft.js';

/** A boundary is not revealed until its stylesheets have loaded. */
export const heldStyles: StepConstruct = {
  name: 'held-styles',
  since: '19.0.0',
  share: 0.2,
  apply(draft) {
    draft.steps.unshift(['hold styles']);
    if (draft.choices.chance(0.6)) insertStep(draft, ['load styles'], 1);
    return true;
  },
};
