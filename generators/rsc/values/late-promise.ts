import {arrow} from '../code.js';
import type {Piece} from '../construct.js';

export const latePromise: Piece = {
  name: 'late-promise',
  share: 0.6,
  weight: 2,
  traits: ['data'],
  write: (tree, place) =>
    `data.promise(${tree.resource()})${tree.choices.chance(0.2) ? '' : `.then(${arrow(tree.value(place))})`}`,
};
