import type {StepConstruct} from '../construct.js';
import {insertInteraction} from '../schedule-draft.js';

/** A click on a boundary that has not hydrated makes React hydrate it at once. */
export const earlyClick: StepConstruct = {
  name: 'early-click',
  control: 'click',
  share: 0.7,
  apply: draft => insertInteraction(draft, 'click', 0.1),
};
