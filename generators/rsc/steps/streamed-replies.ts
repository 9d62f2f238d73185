import type {StepConstruct} from '../construct.js';

export const streamedReplies: StepConstruct = {
  name: 'streamed-replies',
  share: 0.35,
  apply: ({steps}) => void steps.unshift('stream replies'),
};
