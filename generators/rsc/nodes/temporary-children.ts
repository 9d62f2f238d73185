import {clickable} from '../actions.js';
import {jsx} from '../code.js';
import {panel, suspense} from '../components.js';
import type {Piece} from '../construct.js';

/** A server function puts the client's own element and component into the tree that it returns. */
export const temporaryChildren: Piece = {
  name: 'temporary-children',
  share: 0.1,
  weight: 2,
  single: true,
  write(tree) {
    tree.options.add('temporaryReferences: true');
    const action = tree.serverFunction('wrap', 'View, {node}', ['return <View><div>{node}</div></View>;']);
    const name = clickable(
      tree,
      '{action}',
      () => [`setShown(await action(${panel(tree)}, {node: <b>mine</b>}));`],
      suspense(tree, ['shown']),
    );
    return jsx(name, {action});
  },
};
