import type {StepConstruct} from '../construct.js';

export const smallChunks: StepConstruct = {
  name: 'small-chunks',
  share: 0.12,
  apply(draft) {
    draft.steps.unshift(['chunks', `${draft.choices.pick([1, 7, 61, 500])}`]);
    return true;
  },
};
