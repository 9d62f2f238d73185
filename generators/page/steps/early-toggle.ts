import type {StepConstruct} from '../construct.js';
import {insertInteraction} from '../schedule-draft.js';

export const earlyToggle: StepConstruct = {
  name: 'early-toggle',
  control: 'toggle',
  share: 0.55,
  apply: draft => insertInteraction(draft, 'toggle', 0.4),
};
