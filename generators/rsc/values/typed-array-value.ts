import {typedArray} from '../binary.js';
import type {Piece} from '../construct.js';

export const typedArrayValue: Piece = {
  name: 'typed-array-value',
  share: 0.45,
  weight: 2.5,
  leaf: true,
  write: ({choices}) => typedArray(choices),
};
