import {jsx} from '../code.js';
import type {Piece} from '../construct.js';

/** Past 3,200 characters in a row, the server puts each further element off to a row of its own. */
export const largeRow: Piece = {
  name: 'large-row',
  share: 0.35,
  weight: 2,
  single: true,
  write: (tree, place) => jsx('div', {}, [`'a'.repeat(${tree.choices.integer(3100, 3250)})`, ...tree.nodes(place)]),
};
