import {receiver, serverComponent} from '../components.js';
import type {Piece} from '../construct.js';

/** Development serializes the props of a server component too, for its debug rows. */
export const forwardedValue: Piece = {
  name: 'forwarded-value',
  share: 0.4,
  weight: 2,
  single: true,
  write: (tree, place) =>
    serverComponent(tree, place, {
      props: {value: tree.value(place)},
      body: () => [`return ${receiver(tree, 'value')};`],
    }),
};
