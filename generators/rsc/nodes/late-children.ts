import {later} from '../components.js';
import type {Piece} from '../construct.js';

export const lateChildren: Piece = {
  name: 'late-children',
  share: 0.5,
  weight: 2,
  single: true,
  traits: ['data', 'waits'],
  write: (tree, place) => later(tree, tree.nodes(place, 1, 2)),
};
