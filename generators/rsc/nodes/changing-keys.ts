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
      ['`round ${data.round}`', '`turn ${data.round}`']
        .slice(tree.choices.pick([0, 1]))
        .map(key => keyedChain(tree, place, "'tea'", tree.choices.pick([undefined, undefined, key]))),
    ),
};
