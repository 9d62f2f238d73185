import {list} from '../code.js';
import type {Piece} from '../construct.js';
import {banning} from '../place.js';

export const map: Piece = {
  name: 'map',
  share: 0.5,
  weight: 2,
  write(tree, place) {
    const keyOf = (index: number): string =>
      tree.choices.chance(0.3) ? tree.value(banning(place, 'element')) : `'k${index}'`;
    return `new Map(${list(tree.values(place, 1).map((value, index) => list([keyOf(index), value])))})`;
  },
};
