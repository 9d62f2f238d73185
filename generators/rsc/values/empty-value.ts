import type {Piece} from '../construct.js';

export const emptyValue: Piece = {
  name: 'empty-value',
  share: 0.6,
  weight: 1.5,
  leaf: true,
  write: ({choices}) =>
    choices.pick(['undefined', 'undefined', 'null', 'true', 'false', '[]', '{}', 'new Map()', 'new Set()']),
};
