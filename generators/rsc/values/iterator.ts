import {list} from '../code.js';
import type {Piece} from '../construct.js';

export const iterator: Piece = {
  name: 'iterator',
  traits: ['one-shot'],
  write: (tree, place) => `${list(tree.values(place))}.values()`,
};
