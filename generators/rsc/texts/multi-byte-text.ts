import {literal} from '../code.js';
import type {Piece} from '../construct.js';

export const multiByteText: Piece = {
  name: 'multi-byte-text',
  leaf: true,
  write: ({choices}) => literal(choices.pick(['ø', '€', '😀', 'æ€😀a', '日本語'])),
};
