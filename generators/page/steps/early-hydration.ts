import type {StepConstruct} from '../construct.js';
import {insertStep} from '../schedule-draft.js';

/** Before any late content, or in mid-stream. */
export const earlyHydration: StepConstruct = {
  name: 'early-hydration',
  share: 0.55,
  apply(draft) {
    draft.steps = draft.steps.filter(([kind]) => kind !== 'hydrate');
    const afterPipe = draft.steps.findIndex(([kind]) => kind === 'pipe') + 1;
    if (draft.choices.chance(0.4)) draft.steps.splice(afterPipe, 0, ['hydrate']);
    else insertStep(draft, ['hydrate'], afterPipe);
    return true;
  },
};
