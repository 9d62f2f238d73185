import type {Piece} from '../construct.js';

/** Rows are numbered in hexadecimal, which shows from the tenth on. */
export const manyRows: Piece = {
  name: 'many-rows',
  share: 0.25,
  leaf: true,
  write({choices}) {
    const item = choices.pick([
      'new Set([index])',
      'new Map([[index, 0]])',
      'Promise.resolve(index)',
      'Uint8Array.of(index)',
      'new Blob([`${index}`])',
      "Promise.resolve(['€😀'.repeat(40 + index)])",
      '{bytes: Int32Array.of(index), text: `${index}`.repeat(1024)}',
    ]);
    return `Array.from({length: ${choices.pick([10, 17, 17, 33])}}, (_, index) => (${item}))`;
  },
};
