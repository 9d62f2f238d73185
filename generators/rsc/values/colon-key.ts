import type {Piece} from '../construct.js';
import {banning, pathless} from '../place.js';
import {anyShared} from '../sharing.js';

/** A colon parts the steps of a reference, so nothing under this key can be referred to. */
export const colonKey: Piece = {
  name: 'colon-key',
  weight: 1.5,
  write(tree, place) {
    const inner = banning(pathless(place), 'cycle', 'element');
    const [value, other] = tree.choices.chance(0.5)
      ? [anyShared(tree, 'value', inner)]
      : [tree.value(inner), tree.value(place)];
    return `{'a:b': ${value}, a: {b: ${other ?? tree.choices.integer(0, 9)}}, c: ${other === undefined ? value : 0}}`;
  },
};
