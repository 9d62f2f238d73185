import type {Piece} from '../construct.js';

export const longTextWithHalfAPair: Piece = {
  name: 'long-text-with-half-a-pair',
  share: 0.03,
  leaf: true,
  traits: ['not html'],
  write: () => "'a'.repeat(1024) + '\\ud83d'",
};
