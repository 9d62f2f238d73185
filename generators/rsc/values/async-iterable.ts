import {block} from '../code.js';
import type {Piece} from '../construct.js';
import {banning} from '../place.js';
import {yields} from '../streams.js';

/** It can be read again, so none of its items may be readable only once. */
export const asyncIterable: Piece = {
  name: 'async-iterable',
  traits: ['stream'],
  write: (tree, place) => `{async *[Symbol.asyncIterator]() ${block(yields(tree, banning(place, 'one-shot')))}}`,
};
