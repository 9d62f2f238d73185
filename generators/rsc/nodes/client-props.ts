import {jsx} from '../code.js';
import {panel} from '../components.js';
import type {Piece} from '../construct.js';

export const clientProps: Piece = {
  name: 'client-props',
  share: 0.95,
  weight: 6,
  single: true,
  write(tree, place) {
    const values = tree
      .values(place, 1, 4)
      .map((value, index) => [['value', 'other', 'third', 'fourth'][index], value]);
    return jsx(panel(tree), Object.fromEntries(values));
  },
};
