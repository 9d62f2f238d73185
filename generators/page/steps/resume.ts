import type {StepConstruct} from '../construct.js';
import {chooseRenderer} from '../schedule-draft.js';

/** Stops a prerender part of the way, and streams the rest from what it postponed. */
export const resume: StepConstruct = {
  name: 'resume',
  since: '19.2.0',
  share: 0.16,
  apply(draft) {
    const last = draft.steps.findLastIndex(([kind]) => kind === 'settle');
    if (last < 0) return false;
    draft.steps.splice(draft.choices.integer(0, last), 0, ['resume']);
    return chooseRenderer(draft, draft.choices.chance(0.2) ? 'prerender-web' : 'prerender');
  },
};
