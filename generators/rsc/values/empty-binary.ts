import {ARRAY_TYPES} from '../binary.js';
import type {Piece} from '../construct.js';

export const emptyBinary: Piece = {
  name: 'empty-binary',
  share: 0.1,
  leaf: true,
  write: ({choices}) => `new ${choices.pick([...ARRAY_TYPES, 'ArrayBuffer'])}(0)`,
};
