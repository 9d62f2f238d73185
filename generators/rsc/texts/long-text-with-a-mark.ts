import type {Piece} from '../construct.js';

/** A byte order mark, which a decoder drops from the start of what it is given. */
export const longTextWithAMark: Piece = {
  name: 'long-text-with-a-mark',
  share: 0.03,
  leaf: true,
  write: () => "'\\ufeff' + 'a'.repeat(1024)",
};
