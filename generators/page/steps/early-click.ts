import type {StepConstruct} from '../construct.js';
import {insertStep} from '../schedule-draft.js';

/** A click on a boundary that has not hydrated makes React hydrate it at once. */
export const earlyClick: StepConstruct = {
  name: 'early-click',
  share: 0.25,
  apply(draft) {
    const afterHydrate = draft.steps.findIndex(([kind]) => kind === 'hydrate') + 1;
    const click = (): string[] => ['click', `${draft.choices.integer(1, 2)}`];
    // Straight after that step, React has done no work yet.
    if (draft.choices.chance(0.5)) draft.steps.splice(afterHydrate, 0, click());
    else draft.choices.some(1, 2, () => insertStep(draft, click(), afterHydrate));
    return true;
  },
};
