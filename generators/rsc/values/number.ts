import type {Piece} from '../construct.js';

export const number: Piece = {
  name: 'number',
  share: 0.6,
  weight: 2,
  leaf: true,
  write: ({choices}) => choices.pick(['0', '-0', 'NaN', 'Infinity', '-Infinity', '1.5', '-1', '1e21', '5e-324']),
};
