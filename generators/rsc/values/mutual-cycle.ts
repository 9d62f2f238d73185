import {list} from '../code.js';
import type {Piece} from '../construct.js';
import type {Shared} from '../scope.js';

/** Two objects that hold each other, often from rows of their own. */
export const mutualCycle: Piece = {
  name: 'mutual-cycle',
  share: 0.3,
  weight: 2,
  traits: ['cycle'],
  write(tree, place) {
    const {choices} = tree;
    const [one, other] = [0, 1].map(() =>
      tree.declare('value', place, inner => `{a: ${tree.value(inner)}}`, 'cycle'),
    ) as [Shared, Shared];
    const holding = ({name}: Shared): string =>
      choices.pick([
        name,
        `[${name}]`,
        `new Map([['k', ${name}]])`,
        `new Set([{b: ${name}}])`,
        `Promise.resolve(${name})`,
      ]);
    tree.scope.statements.push(`${one.name}.next = ${holding(other)};`, `${other.name}.next = ${holding(one)};`);
    one.traits = other.traits = [...one.traits, ...other.traits];
    return choices.chance(0.5) ? tree.use(one) : list([tree.use(one), tree.use(other)]);
  },
};
