import type {StepConstruct} from '../construct.js';

export const groupedSettlement: StepConstruct = {
  name: 'grouped-settlement',
  share: 0.25,
  apply({choices, steps}) {
    const index = steps.findIndex((step, place) => step.startsWith('settle') && steps[place + 1]?.startsWith('settle'));
    if (index === -1) return false;
    steps.splice(
      index,
      2,
      `${steps[index]}${steps[index + 1]?.slice('settle'.length)}${choices.pick(['', ' (microtasks)', ' (tasks)'])}`,
    );
  },
};
