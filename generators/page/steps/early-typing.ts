import type {StepConstruct} from '../construct.js';
import {insertInteraction} from '../schedule-draft.js';

/** What the user types must stay, whether or not the field has hydrated. */
export const earlyTyping: StepConstruct = {
  name: 'early-typing',
  control: 'type',
  share: 0.55,
  apply: draft => insertInteraction(draft, 'type', 0.4, draft.choices.pick(['7', '42'])),
};
