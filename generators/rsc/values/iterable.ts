import {list} from '../code.js';
import type {Piece} from '../construct.js';
import {banning, pathless} from '../place.js';

/** It arrives as an array. */
export const iterable: Piece = {
  name: 'iterable',
  write: (tree, place) =>
    `{*[Symbol.iterator]() {yield* ${tree.use(tree.declare('value', banning(pathless(place), 'cycle'), inner => list(tree.values(inner))))};}}`,
};
