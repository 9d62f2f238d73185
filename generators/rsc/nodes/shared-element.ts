import type {Piece} from '../construct.js';
import {anyShared} from '../sharing.js';

export const sharedElement: Piece = {
  name: 'shared-element',
  share: 0.6,
  weight: 3,
  single: true,
  write: (tree, place) => anyShared(tree, 'element', place),
};
