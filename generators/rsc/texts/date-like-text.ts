import {literal} from '../code.js';
import type {Piece} from '../construct.js';

/** Flight knows a Date by the Z at the end of its JSON. */
export const dateLikeText: Piece = {
  name: 'date-like-text',
  leaf: true,
  write: ({choices}) => literal(choices.pick(['1970-01-01T00:00:00.000Z', 'Z', '$D1970-01-01T00:00:00.000Z'])),
};
