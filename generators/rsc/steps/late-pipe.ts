import type {StepConstruct} from '../construct.js';

/** Rows pile up, and then go out sorted by their kind. */
export const latePipe: StepConstruct = {
  name: 'late-pipe',
  share: 0.15,
  apply: ({insert}) => insert('pipe'),
};
