import type {StepConstruct} from '../construct.js';
import {stepOf} from '../schedule-draft.js';

/** React then has a destination while the shell is still suspended. */
export const pipeBeforeShell: StepConstruct = {
  name: 'pipe-before-shell',
  share: 0.15,
  apply: draft => stepOf(draft, 'pipe')?.push('now') !== undefined,
};
