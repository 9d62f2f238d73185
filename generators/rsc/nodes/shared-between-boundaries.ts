import {jsx} from '../code.js';
import {guarded} from '../components.js';
import type {Piece} from '../construct.js';
import {allowing} from '../place.js';
import {anyShared} from '../sharing.js';

/** Each use is in a boundary of its own, which must keep an error to itself. */
export const sharedBetweenBoundaries: Piece = {
  name: 'shared-between-boundaries',
  share: 0.15,
  weight: 2,
  single: true,
  write(tree, place) {
    const name = anyShared(tree, 'element', allowing(place, 'throws'));
    return jsx(
      'div',
      {},
      tree.choices.some(2, 2, () => guarded(tree, [name])),
    );
  },
};
