import type {Piece} from '../construct.js';

export const sparseArray: Piece = {
  name: 'sparse-array',
  weight: 0.5,
  write: (tree, place) => `[, ${tree.value(place)}, , ]`,
};
