import {typedArray} from '../binary.js';
import {list, literal} from '../code.js';
import type {Piece} from '../construct.js';

/** The server reads it bit by bit, so whatever holds it has to wait. */
export const blob: Piece = {
  name: 'blob',
  share: 0.4,
  weight: 2,
  leaf: true,
  write({choices}) {
    const parts = list(
      choices.some(0, 3, () =>
        choices.chance(0.6) ? literal(choices.pick(['a', 'ø\n'])) : typedArray(choices, 'Uint8Array'),
      ),
    );
    const type = choices.pick(['', ", {type: 'text/plain'}", ", {type: '$1'}"]);
    return choices.chance(0.2) ? `new File(${parts}, 'notes.txt'${type})` : `new Blob(${parts}${type})`;
  },
};
