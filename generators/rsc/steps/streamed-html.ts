import type {StepConstruct} from '../construct.js';

const OPTIONAL = [
  'render readable',
  'chunks 16',
  'cut 40',
  'backpressure 64',
  'drain',
  'hold timers',
  'click 1',
  'abort',
];

/** The HTML is streamed while the rows arrive, under steps of the `ssr` target. */
export const streamedHtml: StepConstruct = {
  name: 'streamed-html',
  share: 0.07,
  apply({choices, insert}) {
    const hydrating = choices.pick(['hydrate transition', 'hydrate transition late']);
    for (const step of ['pipe', hydrating, ...OPTIONAL.filter(() => choices.chance(0.2))]) insert(`html ${step}`);
  },
};
