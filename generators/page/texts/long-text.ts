import type {TextConstruct} from '../construct.js';
import {literal} from '../jsx.js';

/** Around the sizes at which React acts: it outlines past 500 and 12,800 bytes, and writes views of 2,048 or 4,096. */
const LENGTHS = [
  [440, 560],
  [440, 560],
  [600, 1400],
  [1400, 4200],
  [1400, 4200],
  [12_700, 13_000],
] as const;

export const longText: TextConstruct = {
  name: 'long-text',
  long: true,
  share: 0.4,
  weight: 2,
  write(choices) {
    const [min, max] = choices.pick(LENGTHS);
    return `${literal(choices.pick(['x', 'y', 'z']))}.repeat(${choices.integer(min, max)})`;
  },
};
