import type {StepConstruct} from '../construct.js';

export const keptStrings: StepConstruct = {
  name: 'kept-strings',
  share: 0.2,
  apply: ({steps}) => void steps.unshift('keep strings'),
};
