import {list} from '../code.js';
import type {Piece} from '../construct.js';

export const cycle: Piece = {
  name: 'cycle',
  share: 0.35,
  weight: 2,
  traits: ['cycle'],
  write(tree, place) {
    const {choices} = tree;
    const ring = tree.declare(
      'value',
      place,
      inner => (choices.chance(0.7) ? `{a: ${tree.value(inner)}}` : list(tree.values(inner))),
      'cycle',
    );
    const {name} = ring;
    const ways = [name, `{b: ${name}}`, `[[${name}]]`, `new Map([['k', ${name}]])`, `new Set([${name}])`];
    const back = choices.pick(place.bans.includes('temporary') ? [...ways, `Promise.resolve(${name})`] : ways);
    tree.scope.statements.push(`${name}[${name}.length ?? 'self'] = ${back};`);
    return tree.use(ring);
  },
};
