import {byteCount, typedArray} from '../binary.js';
import {list} from '../code.js';
import type {Piece} from '../construct.js';

export const viewsOfOneBuffer: Piece = {
  name: 'views-of-one-buffer',
  weight: 0.7,
  write(tree, place) {
    const whole = tree.use(
      tree.declare('value', place, () => typedArray(tree.choices, 'Uint8Array', byteCount(tree.choices) + 2)),
    );
    return list(tree.choices.shuffle([`${whole}.subarray(1)`, `${whole}.subarray(0, -1)`, whole]).slice(0, 2));
  },
};
