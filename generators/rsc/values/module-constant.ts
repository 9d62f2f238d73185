import type {Piece} from '../construct.js';
import {banning} from '../place.js';

/** It outlives the request, so the refresh sends it again. */
export const moduleConstant: Piece = {
  name: 'module-constant',
  share: 0.25,
  weight: 1.5,
  write(tree, place) {
    const name = tree.module.unique('constant');
    const inner = banning(place, 'data', 'one-shot', 'stream', 'element', 'fails', 'temporary');
    return tree.module.declare(
      name,
      tree.inFunction(false, () => [`const ${name} = ${tree.value(inner)};`]).statements.join('\n'),
    );
  },
};
