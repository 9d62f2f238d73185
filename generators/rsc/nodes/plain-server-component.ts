import {serverComponent} from '../components.js';
import type {Piece} from '../construct.js';

export const plainServerComponent: Piece = {
  name: 'plain-server-component',
  share: 0.7,
  weight: 2.5,
  single: true,
  write: (tree, place) => serverComponent(tree, place, {body: () => [`return ${tree.node(place)};`]}),
};
