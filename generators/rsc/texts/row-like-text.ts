import {literal} from '../code.js';
import type {Piece} from '../construct.js';

/** Text that looks like the rows of a Flight stream, or that JSON must escape. */
export const rowLikeText: Piece = {
  name: 'row-like-text',
  leaf: true,
  write: ({choices}) =>
    literal(choices.pick(['a\nb', 'x\n1:"y"\n', '2:T3,abc', 'C', '"', '\\', '</script>', '\u2028', 'a\ufeff'])),
};
