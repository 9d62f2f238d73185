import type {StepConstruct} from '../construct.js';
import {chooseRenderer} from '../schedule-draft.js';

export const edgeStream: StepConstruct = {
  name: 'edge-stream',
  since: '19.0.0',
  share: 0.2,
  apply: draft => chooseRenderer(draft, 'edge'),
};
