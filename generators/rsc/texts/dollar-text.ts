import {literal} from '../code.js';
import type {Piece} from '../construct.js';

/** Flight starts each of its references with a dollar sign. */
export const dollarText: Piece = {
  name: 'dollar-text',
  share: 0.5,
  weight: 2,
  leaf: true,
  write: ({choices}) =>
    literal(
      `$${choices.pick(['', '$', '$$', '0', '1', '0:props', 'L1', '@1', 'undefined', 'NaN', '-0', 'n1', 'Sx', 'Q1', 'T', '5.00'])}`,
    ),
};
