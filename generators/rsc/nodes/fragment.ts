import {jsx} from '../code.js';
import type {Piece} from '../construct.js';

export const fragment: Piece = {
  name: 'fragment',
  write: (tree, place) => jsx('', {}, tree.nodes(place)),
};
