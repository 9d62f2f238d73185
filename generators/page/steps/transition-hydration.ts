import type {StepConstruct} from '../construct.js';
import {stepOf} from '../schedule-draft.js';

export const transitionHydration: StepConstruct = {
  name: 'transition-hydration',
  share: 0.3,
  apply: draft => stepOf(draft, 'hydrate')?.push('transition') !== undefined,
};
