import type {StepConstruct} from '../construct.js';
import {chooseRenderer} from '../schedule-draft.js';

export const webStream: StepConstruct = {
  name: 'web-stream',
  share: 0.15,
  apply: draft => chooseRenderer(draft, 'readable'),
};
