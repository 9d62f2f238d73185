import {literal} from '../code.js';
import type {Piece} from '../construct.js';

/** Short enough to stay in its row, where it may straddle the end of a buffer. */
export const mediumText: Piece = {
  name: 'medium-text',
  share: 0.3,
  weight: 1.5,
  leaf: true,
  write: ({choices}) => `${literal(choices.pick(['ø', '€', '😀', 'a€']))}.repeat(${choices.integer(150, 500)})`,
};
