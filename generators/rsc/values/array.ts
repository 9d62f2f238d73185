import {list} from '../code.js';
import type {Piece} from '../construct.js';

export const array: Piece = {
  name: 'array',
  share: 0.8,
  weight: 3,
  write: (tree, place) => list(tree.values(place, 1, 4)),
};
