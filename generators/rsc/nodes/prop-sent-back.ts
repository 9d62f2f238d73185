import {clickable} from '../actions.js';
import {jsx} from '../code.js';
import type {Piece} from '../construct.js';
import {banning, NOT_IN_A_REPLY} from '../place.js';

/** What the Flight client made of a value is what it has to encode. */
export const propSentBack: Piece = {
  name: 'prop-sent-back',
  share: 0.25,
  weight: 2,
  single: true,
  write(tree, place) {
    const name = clickable(tree, '{action, value}', () => ['await action(value);']);
    return jsx(name, {
      action: tree.serverFunction('ignore', '', []),
      value: tree.value(banning(place, ...NOT_IN_A_REPLY, 'one-shot')),
    });
  },
};
