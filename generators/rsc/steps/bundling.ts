import type {StepConstruct} from '../construct.js';

export const bundling: StepConstruct = {
  name: 'bundling',
  share: 0.35,
  apply({choices, steps}) {
    steps.unshift(
      ...choices
        .shuffle(['async', 'named', 'proxy', 'mapped', 'shared'])
        .slice(0, choices.integer(1, 2))
        .map(way => `bundle ${way}`),
    );
  },
};
