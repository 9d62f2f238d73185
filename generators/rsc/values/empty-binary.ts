import {ARRAY_TYPES} from '../binary.js';
import type {Piece} from '../construct.js';

export const emptyBinary: Piece = {
  name: 'empty-binary',
  share: 0.2,
  weight: 1.5,
  leaf: true,
  write: ({choices}) => `new ${choices.pick([...ARRAY_TYPES, 'ArrayBuffer'])}(0)`,
};
