import {answering, argumentPlace, bound, clickable} from '../actions.js';
import {jsx} from '../code.js';
import type {Piece} from '../construct.js';

/** A button that calls a server function, which the client imports or gets as a prop. */
export const serverCall: Piece = {
  name: 'server-call',
  share: 0.45,
  weight: 5,
  single: true,
  write(tree, place) {
    const action = answering(tree);
    const isImported = tree.choices.chance(0.3);
    const name = clickable(tree, isImported ? '' : '{action}', () => {
      const inner = argumentPlace(tree);
      return [`await ${bound(tree, inner, isImported ? action : 'action')}(${tree.values(inner, 1).join(', ')});`];
    });
    return jsx(name, isImported ? {} : {action: bound(tree, place, action)});
  },
};
