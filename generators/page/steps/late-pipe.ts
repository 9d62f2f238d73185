import type {StepConstruct} from '../construct.js';
import {insertStep} from '../schedule-draft.js';

export const latePipe: StepConstruct = {
  name: 'late-pipe',
  share: 0.25,
  apply(draft) {
    draft.steps = draft.steps.filter(([kind]) => kind !== 'pipe' && kind !== 'hydrate');
    insertStep(draft, ['pipe']);
    draft.steps.push(['hydrate']);
    return true;
  },
};
