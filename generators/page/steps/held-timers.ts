import type {StepConstruct} from '../construct.js';
import {insertStep} from '../schedule-draft.js';

/** React reveals boundaries in batches, on a timer. */
export const heldTimers: StepConstruct = {
  name: 'held-timers',
  share: 0.25,
  apply(draft) {
    const after = insertStep(draft, ['hold timers']);
    if (draft.choices.chance(0.5)) insertStep(draft, ['run timers'], after);
    return true;
  },
};
