import {list} from '../code.js';
import type {Piece} from '../construct.js';

/** Past 3,200 characters in a row, the server puts each further element off to a row of its own. */
export const largeValue: Piece = {
  name: 'large-value',
  share: 0.3,
  weight: 1.5,
  write: (tree, place) => list([`'a'.repeat(${tree.choices.integer(3150, 3250)})`, ...tree.values(place, 1)]),
};
