import type {StepConstruct} from '../construct.js';

export const cutChunks: StepConstruct = {
  name: 'cut-chunks',
  share: 0.4,
  apply: ({choices, steps}) => void steps.unshift(`chunks ${choices.pick([1, 2, 3, 7, 16, 61, 250, 1000])}`),
};
