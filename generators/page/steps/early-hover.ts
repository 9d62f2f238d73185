import type {StepConstruct} from '../construct.js';
import {insertInteraction} from '../schedule-draft.js';

/** React replays a hover once its boundary has hydrated. */
export const earlyHover: StepConstruct = {
  name: 'early-hover',
  control: 'hover',
  share: 0.75,
  apply: draft => insertInteraction(draft, 'hover', 0.05),
};
