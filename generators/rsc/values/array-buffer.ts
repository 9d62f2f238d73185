import {typedArray} from '../binary.js';
import type {Piece} from '../construct.js';

export const arrayBuffer: Piece = {
  name: 'array-buffer',
  leaf: true,
  write: ({choices}) => `${typedArray(choices, 'Uint8Array')}.buffer`,
};
