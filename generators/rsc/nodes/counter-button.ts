import {jsx} from '../code.js';
import {counter} from '../components.js';
import type {Piece} from '../construct.js';

export const counterButton: Piece = {
  name: 'counter-button',
  leaf: true,
  single: true,
  write: tree => jsx(counter(tree)),
};
