import {jsx} from '../code.js';
import type {Piece} from '../construct.js';
import {keyedChain} from '../refresh.js';

export const changingKeys: Piece = {
  name: 'changing-keys',
  share: 0.3,
  weight: 2,
  single: true,
  traits: ['data', 'waits'],
  write: (tree, place) =>
    jsx(
      'div',
      {},
      tree.choices.some(1, 2, () =>
        keyedChain(tree, place, "'tea'", tree.choices.pick([undefined, undefined, '`round ${data.round}`'])),
      ),
    ),
};
