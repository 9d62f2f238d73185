import type {StepConstruct} from '../construct.js';
import {insertStep} from '../schedule-draft.js';

export const hiddenTab: StepConstruct = {
  name: 'hidden-tab',
  share: 0.06,
  apply: draft => insertStep(draft, ['hide tab']) > 0,
};
