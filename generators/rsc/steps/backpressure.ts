import type {StepConstruct} from '../construct.js';

export const backpressure: StepConstruct = {
  name: 'backpressure',
  share: 0.3,
  apply({choices, steps, insert}) {
    choices.some(0, 3, () => insert('drain'));
    steps.unshift(`backpressure ${choices.pick([1, 1, 64, 2000, 5000])}`);
  },
};
