import {argumentPlace, bound, clickable} from '../actions.js';
import {jsx} from '../code.js';
import type {Piece} from '../construct.js';
import {banning} from '../place.js';

/** The arguments cross Flight in both directions. */
export const echoedCall: Piece = {
  name: 'echoed-call',
  share: 0.35,
  weight: 4,
  single: true,
  write(tree, place) {
    const action = tree.serverFunction('echo', '...given', [
      `return ${tree.choices.pick(['given', 'given.at(-1)', '{given, again: [...given]}'])};`,
    ]);
    const name = clickable(tree, '{action}', () => [
      `await action(${tree.values(banning(argumentPlace(tree), 'one-shot'), 1).join(', ')});`,
    ]);
    return jsx(name, {action: bound(tree, place, action)});
  },
};
