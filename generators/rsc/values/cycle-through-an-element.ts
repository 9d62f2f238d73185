import {receiver} from '../components.js';
import type {Piece} from '../construct.js';

export const cycleThroughAnElement: Piece = {
  name: 'cycle-through-an-element',
  share: 0.15,
  traits: ['cycle', 'element'],
  write(tree, place) {
    const ring = tree.declare('value', place, inner => `{a: ${tree.value(inner)}}`, 'cycle', 'element');
    tree.scope.statements.push(`${ring.name}.view = ${receiver(tree, ring.name)};`);
    return tree.use(ring);
  },
};
