import type {Piece} from '../construct.js';

export const bigInteger: Piece = {
  name: 'big-integer',
  leaf: true,
  write: ({choices}) => choices.pick(['0n', '17n', '-255n', '9007199254740993n', '-(2n ** 70n)']),
};
