import type {Piece} from '../construct.js';

export const controlText: Piece = {
  name: 'control-text',
  leaf: true,
  traits: ['not html'],
  write: ({choices}) => choices.pick(["'\\0'", "'a\\r\\nb'", "'\\ud83d'", "'a\\udc00'", "'\\ufeffa'"]),
};
