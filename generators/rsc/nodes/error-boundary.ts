import {guarded} from '../components.js';
import type {Piece} from '../construct.js';
import {allowing} from '../place.js';

export const errorBoundary: Piece = {
  name: 'error-boundary',
  share: 0.35,
  weight: 2,
  single: true,
  write: (tree, place) => guarded(tree, tree.nodes(allowing(place, 'throws'))),
};
