import {suspense} from '../components.js';
import type {Piece} from '../construct.js';
import {banning} from '../place.js';

export const boundary: Piece = {
  name: 'boundary',
  share: 0.6,
  weight: 2,
  single: true,
  write(tree, place) {
    const fallback = tree.choices.chance(0.3) ? tree.element(banning(place, 'throws', 'fails', 'waits')) : undefined;
    return suspense(tree, tree.nodes(place), fallback);
  },
};
