import {receiver} from '../components.js';
import type {Piece} from '../construct.js';

export const clientLeaf: Piece = {
  name: 'client-leaf',
  share: 0.8,
  weight: 2,
  leaf: true,
  single: true,
  write: (tree, place) => receiver(tree, tree.value(place)),
};
