import type {StepConstruct} from '../construct.js';

/** The first rows are there before anything else happens. */
export const firstWait: StepConstruct = {
  name: 'first-wait',
  share: 0.4,
  apply: ({steps}) => void steps.unshift('wait'),
};
