import type {StepConstruct} from '../construct.js';

export const warmRefresh: StepConstruct = {
  name: 'warm-refresh',
  share: 0.4,
  apply: ({keys, steps}) => keys.length > 0 && void steps.unshift('warm refresh'),
};
