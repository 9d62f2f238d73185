import type {Piece} from '../construct.js';

export const textValue: Piece = {
  name: 'text-value',
  share: 0.9,
  weight: 3,
  leaf: true,
  write: (tree, place) => tree.text(place),
};
