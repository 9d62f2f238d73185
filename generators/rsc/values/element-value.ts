import type {Piece} from '../construct.js';
import {allowing} from '../place.js';

/** Nothing renders it, so it may throw. */
export const elementValue: Piece = {
  name: 'element-value',
  share: 0.6,
  weight: 2,
  traits: ['element'],
  write: (tree, place) => tree.element(allowing(place, 'throws')),
};
