import type {StepConstruct} from '../construct.js';

/** Stops a prerender and goes on in another, before the last one is resumed. */
export const secondPrerender: StepConstruct = {
  name: 'second-prerender',
  since: '19.2.0',
  share: 0.25,
  apply(draft) {
    const resumed = draft.steps.findIndex(([kind]) => kind === 'resume');
    if (resumed < 0) return false;
    draft.steps.splice(draft.choices.integer(0, resumed), 0, ['resume prerender']);
    return true;
  },
};
