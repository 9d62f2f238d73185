import type {Piece} from '../construct.js';

export const date: Piece = {
  name: 'date',
  leaf: true,
  write: ({choices}) => `new Date(${choices.pick(['0', '1700000000123', '-1', '8.64e15', 'NaN'])})`,
};
