import type {StepConstruct} from '../construct.js';
import {chooseRenderer} from '../schedule-draft.js';

export const stringRender: StepConstruct = {
  name: 'string-render',
  share: 0.03,
  apply: draft => chooseRenderer(draft, 'string'),
};
