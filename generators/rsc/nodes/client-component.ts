import {jsx} from '../code.js';
import {panel} from '../components.js';
import type {Piece} from '../construct.js';

export const clientComponent: Piece = {
  name: 'client-component',
  share: 0.9,
  weight: 3,
  single: true,
  write: (tree, place) =>
    jsx(panel(tree), tree.choices.chance(0.5) ? {value: tree.value(place)} : {}, tree.nodes(place)),
};
