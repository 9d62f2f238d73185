import type {StepConstruct} from '../construct.js';
import {chooseRenderer} from '../schedule-draft.js';

export const prerender: StepConstruct = {
  name: 'prerender',
  since: '19.0.0',
  share: 0.04,
  apply: draft => chooseRenderer(draft, 'prerender'),
};
