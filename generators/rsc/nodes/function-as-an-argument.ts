import {bound, clickable} from '../actions.js';
import {jsx} from '../code.js';
import type {Piece} from '../construct.js';

export const functionAsAnArgument: Piece = {
  name: 'function-as-an-argument',
  share: 0.2,
  weight: 2,
  single: true,
  write(tree, place) {
    const action = tree.serverFunction('relay', '...functions', [
      "for (const each of functions) await each('relayed');",
    ]);
    const name = clickable(tree, '{action, other}', () => [
      `await action(${tree.choices.pick(['other', 'other, other'])});`,
    ]);
    return jsx(name, {action, other: bound(tree, place, tree.serverFunction('ignore', '', []))});
  },
};
