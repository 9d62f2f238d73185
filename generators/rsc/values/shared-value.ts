import type {Piece} from '../construct.js';
import {anyShared} from '../sharing.js';

export const sharedValue: Piece = {
  name: 'shared-value',
  share: 0.8,
  weight: 4,
  write: (tree, place) => anyShared(tree, 'value', place),
};
