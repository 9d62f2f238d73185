import type {StepConstruct} from '../construct.js';
import {insertStep} from '../schedule-draft.js';

export const cutChunk: StepConstruct = {
  name: 'cut-chunk',
  share: 0.15,
  apply(draft) {
    const bytes = draft.choices.integer(1, draft.choices.pick([30, 150, 1200]));
    insertStep(draft, ['cut', `${bytes}`]);
    return true;
  },
};
