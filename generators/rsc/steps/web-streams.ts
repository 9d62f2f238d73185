import type {StepConstruct} from '../construct.js';

export const webStreams: StepConstruct = {
  name: 'web-streams',
  share: 0.15,
  since: '19.2.0',
  apply: ({steps}) => void steps.unshift('web streams'),
};
