import {jsx} from '../code.js';
import {panel} from '../components.js';
import type {Piece} from '../construct.js';

export const componentAsAProp: Piece = {
  name: 'component-as-a-prop',
  share: 0.3,
  single: true,
  write(tree, place) {
    const name = tree.client('Dynamic', '{view: View, children}', ['return <View>{children}</View>;']);
    return jsx(name, {view: panel(tree)}, tree.nodes(place, 0, 2));
  },
};
