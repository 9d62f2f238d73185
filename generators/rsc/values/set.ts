import {list} from '../code.js';
import type {Piece} from '../construct.js';

export const set: Piece = {
  name: 'set',
  share: 0.5,
  weight: 1.5,
  write: (tree, place) => `new Set(${list(tree.values(place, 1))})`,
};
