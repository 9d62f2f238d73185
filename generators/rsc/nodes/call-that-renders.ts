import {clickable, RESULT} from '../actions.js';
import {jsx} from '../code.js';
import {suspense} from '../components.js';
import type {Piece} from '../construct.js';

/** A server function that answers with a tree, which the client shows. */
export const callThatRenders: Piece = {
  name: 'call-that-renders',
  share: 0.2,
  weight: 2,
  single: true,
  write(tree) {
    const {statements} = tree.inFunction(false, () => [`return ${tree.element(RESULT)};`]);
    const name = clickable(
      tree,
      '{action}',
      () => ['setShown({node: await action()});'],
      suspense(tree, ['shown?.node']),
    );
    return jsx(name, {action: tree.serverFunction('render', '', statements)});
  },
};
