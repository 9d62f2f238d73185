import {list} from '../code.js';
import {receiver} from '../components.js';
import type {Piece} from '../construct.js';
import {banning} from '../place.js';

/** The props object itself, beside the element that it belongs to. */
export const propsOfAnElement: Piece = {
  name: 'props-of-an-element',
  share: 0.25,
  traits: ['element'],
  write(tree, place) {
    const owner = tree.use(
      tree.declare('element', banning(place, 'throws'), inner => receiver(tree, tree.value(inner))),
    );
    return list(tree.choices.shuffle([owner, `${owner}.props`]));
  },
};
