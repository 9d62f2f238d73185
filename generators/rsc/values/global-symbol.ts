import {literal} from '../code.js';
import type {Piece} from '../construct.js';

export const globalSymbol: Piece = {
  name: 'global-symbol',
  leaf: true,
  traits: ['server only'],
  write: ({choices}) => `Symbol.for(${literal(choices.pick(['tea', 'milk', '', '$1', 'ø "x"']))})`,
};
