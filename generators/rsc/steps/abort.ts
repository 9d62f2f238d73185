import type {StepConstruct} from '../construct.js';

export const abort: StepConstruct = {
  name: 'abort',
  share: 0.1,
  apply({choices, keys, insert}) {
    if (keys.length === 0) return false;
    insert(choices.chance(0.75) ? 'abort' : 'abort now');
  },
};
