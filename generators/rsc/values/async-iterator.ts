import {block} from '../code.js';
import type {Piece} from '../construct.js';
import {yields} from '../streams.js';

export const asyncIterator: Piece = {
  name: 'async-iterator',
  share: 0.35,
  weight: 2,
  traits: ['one-shot', 'stream'],
  write: (tree, place) => `(async function* () ${block(yields(tree, place))})()`,
};
