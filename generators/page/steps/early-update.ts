import type {StepConstruct} from '../construct.js';
import {insertStep} from '../schedule-draft.js';

/** The root is rendered again while boundaries are still on their way, or have yet to hydrate. */
export const earlyUpdate: StepConstruct = {
  name: 'early-update',
  control: 'update',
  share: 0.85,
  apply(draft) {
    const afterHydrate = draft.steps.findIndex(([kind]) => kind === 'hydrate') + 1;
    draft.choices.some(1, 2, () =>
      insertStep(draft, draft.choices.pick([['update'], ['update', 'transition']]), afterHydrate),
    );
    return true;
  },
};
