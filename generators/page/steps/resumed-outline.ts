import type {StepConstruct} from '../construct.js';
import {stepOf} from '../schedule-draft.js';
import {resume} from './resume.js';

/** What a prelude outlines takes ids that the resumed stream must know of. */
export const resumedOutline: StepConstruct = {
  name: 'resumed-outline',
  since: '19.2.0',
  control: 'outline',
  share: 0.5,
  apply: draft => !stepOf(draft, 'render') && resume.apply(draft),
};
