import type {StepConstruct} from '../construct.js';

export const abort: StepConstruct = {
  name: 'abort',
  share: 0.1,
  apply(draft) {
    // After the last settlement there is nothing left to abort.
    const last = draft.steps.findLastIndex(([kind]) => kind === 'settle');
    if (last < 0) return false;
    draft.steps.splice(draft.choices.integer(Math.min(1, last), last), 0, ['abort']);
    return true;
  },
};
