import {jsx} from '../code.js';
import {panel} from '../components.js';
import type {Piece} from '../construct.js';

/** The server unwraps it, down to the reference. */
export const wrappedClientComponent: Piece = {
  name: 'wrapped-client-component',
  share: 0.15,
  single: true,
  traits: ['waits'],
  write(tree, place) {
    const [name, inner] = [tree.module.unique('Wrapped'), panel(tree)];
    const wrapped = tree.choices.chance(0.5)
      ? `${tree.module.imported('memo')}(${inner})`
      : `${tree.module.imported('lazy')}(async () => ({default: ${inner}}))`;
    return jsx(
      tree.module.declare(name, `const ${name} = ${wrapped};`),
      {value: tree.value(place)},
      tree.nodes(place, 0, 1),
    );
  },
};
