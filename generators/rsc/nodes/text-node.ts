import {htmlText} from '../components.js';
import type {Piece} from '../construct.js';

export const textNode: Piece = {
  name: 'text-node',
  share: 0.8,
  weight: 1.5,
  leaf: true,
  write: (tree, place) => htmlText(tree, place),
};
