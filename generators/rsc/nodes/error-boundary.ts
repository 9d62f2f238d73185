import {block, jsx} from '../code.js';
import {suspense} from '../components.js';
import type {Piece} from '../construct.js';
import {allowing} from '../place.js';

export const errorBoundary: Piece = {
  name: 'error-boundary',
  share: 0.35,
  weight: 2,
  single: true,
  write(tree, place) {
    const members = [
      'state = {failed: false};',
      'static getDerivedStateFromError() {\n  return {failed: true};\n}',
      "render() {\n  return this.state.failed ? 'failed' : this.props.children;\n}",
    ];
    tree.module.declare('Catch', `class Catch extends ${tree.module.imported('Component')} ${block(members)}`);
    const guard = tree.client('Guard', '{children}', ['return <Catch>{children}</Catch>;']);
    return jsx(guard, {}, [suspense(tree, tree.nodes(allowing(place, 'throws')))]);
  },
};
