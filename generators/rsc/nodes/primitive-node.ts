import type {Piece} from '../construct.js';

export const primitiveNode: Piece = {
  name: 'primitive-node',
  leaf: true,
  write: ({choices}) => choices.pick(['null', 'undefined', 'false', '0', '-0', 'NaN', '7n']),
};
