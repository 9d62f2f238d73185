import {literal} from '../code.js';
import type {Piece} from '../construct.js';

export const word: Piece = {
  name: 'word',
  share: 0.9,
  weight: 3,
  leaf: true,
  write: ({choices}) => literal(choices.pick(['tea', 'milk', 'rye bread', ''])),
};
