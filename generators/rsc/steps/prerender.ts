import type {StepConstruct} from '../construct.js';

export const prerender: StepConstruct = {
  name: 'prerender',
  share: 0.08,
  since: '19.2.0',
  apply: ({steps}) => void steps.unshift('prerender'),
};
