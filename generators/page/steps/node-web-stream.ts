import type {StepConstruct} from '../construct.js';
import {chooseRenderer} from '../schedule-draft.js';

export const nodeWebStream: StepConstruct = {
  name: 'node-web-stream',
  since: '19.2.0',
  share: 0.05,
  apply: draft => chooseRenderer(draft, 'readable-node'),
};
