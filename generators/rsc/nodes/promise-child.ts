import {arrow, jsx} from '../code.js';
import type {Piece} from '../construct.js';

export const promiseChild: Piece = {
  name: 'promise-child',
  share: 0.25,
  traits: ['data', 'waits'],
  write: (tree, place) => jsx('div', {}, [`data.promise(${tree.resource()}).then(${arrow(tree.node(place))})`]),
};
