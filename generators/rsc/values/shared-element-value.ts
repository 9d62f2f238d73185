import type {Piece} from '../construct.js';
import {anyShared} from '../sharing.js';

export const sharedElementValue: Piece = {
  name: 'shared-element-value',
  share: 0.4,
  weight: 1.5,
  traits: ['element'],
  write: (tree, place) => anyShared(tree, 'element', place),
};
