import type {Piece} from '../construct.js';
import {banning} from '../place.js';

export const settledPromise: Piece = {
  name: 'settled-promise',
  share: 0.5,
  weight: 2,
  write: (tree, place) => `Promise.resolve(${tree.value(banning(place, 'temporary'))})`,
};
