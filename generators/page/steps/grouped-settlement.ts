import type {StepConstruct} from '../construct.js';

/** What settles in one step is flushed together, or nearly so. */
export const groupedSettlement: StepConstruct = {
  name: 'grouped-settlement',
  share: 0.55,
  apply(draft) {
    const steps: string[][] = [];
    const joining = draft.choices.pick([0.4, 0.7, 1]);
    for (const step of draft.steps) {
      const last = steps.at(-1);
      const joins = step[0] === 'settle' && last?.[0] === 'settle' && draft.choices.chance(joining);
      if (joins) last.push(...step.slice(1));
      else steps.push(step);
    }
    const groups = steps.filter(step => step[0] === 'settle' && step.length > 2);
    for (const group of groups) group.push(...draft.choices.pick([[], [], ['(microtasks)'], ['(tasks)']]));
    draft.steps = steps;
    return groups.length > 0;
  },
};
