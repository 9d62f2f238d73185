import {byteCount, typedArray} from '../binary.js';
import type {Piece} from '../construct.js';

/** A view that starts or ends inside its buffer. */
export const partialView: Piece = {
  name: 'partial-view',
  weight: 1.5,
  leaf: true,
  write({choices}) {
    const bytes = byteCount(choices) + 24;
    if (choices.chance(0.25))
      return `new DataView(${typedArray(choices, 'Uint8Array', bytes)}.buffer, ${choices.integer(0, 3)}, ${bytes - 4})`;
    return `${typedArray(choices, undefined, bytes)}.subarray(${choices.pick(['1', '0, -1', '1, -1'])})`;
  },
};
