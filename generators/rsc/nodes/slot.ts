import {jsx} from '../code.js';
import type {Piece} from '../construct.js';

/** A node in a prop other than `children`. */
export const slot: Piece = {
  name: 'slot',
  share: 0.4,
  weight: 1.5,
  single: true,
  write(tree, place) {
    const name = tree.client('Layout', '{header, children}', [
      'return <div><header>{header}</header>{children}</div>;',
    ]);
    return jsx(name, {header: tree.node(place)}, tree.nodes(place, 0, 2));
  },
};
