import {jsx} from '../code.js';
import type {Piece} from '../construct.js';

/** A node that comes or goes beside one that stays. */
export const changingSibling: Piece = {
  name: 'changing-sibling',
  share: 0.25,
  single: true,
  traits: ['data'],
  write: (tree, place) =>
    jsx(
      'div',
      {},
      tree.choices.shuffle([
        `data.round === ${tree.choices.integer(0, 1)} && ${jsx('div', {}, [tree.node(place)])}`,
        tree.element(place),
      ]),
    ),
};
