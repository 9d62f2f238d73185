import type {StepConstruct} from '../construct.js';
import {insertInteraction} from '../schedule-draft.js';

/** React replays a submission that came before its form had hydrated. */
export const earlySubmit: StepConstruct = {
  name: 'early-submit',
  control: 'submit',
  share: 0.7,
  apply: draft => insertInteraction(draft, 'submit', 0.45),
};
