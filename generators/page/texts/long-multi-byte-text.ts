import type {TextConstruct} from '../construct.js';
import {literal} from '../jsx.js';

/** Mostly short enough to be copied into a view, and long enough to reach its end. */
const LENGTHS = [
  [150, 680],
  [500, 680],
  [680, 1365],
  [1000, 1365],
  [1366, 3000],
] as const;

export const longMultiByteText: TextConstruct = {
  name: 'long-multi-byte-text',
  long: true,
  share: 0.2,
  weight: 4,
  write(choices) {
    const unit = choices.pick(['é', '€', '€', '😀', 'a€😀']);
    const [min, max] = choices.pick(LENGTHS);
    return `${literal(unit)}.repeat(${Math.floor(choices.integer(min, max) / unit.length)})`;
  },
};
