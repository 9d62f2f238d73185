import {serverComponent} from '../components.js';
import type {Piece} from '../construct.js';

export const wrappedServerComponent: Piece = {
  name: 'wrapped-server-component',
  share: 0.25,
  single: true,
  traits: ['waits'],
  write(tree, place) {
    const {module, choices} = tree;
    const wrapper = choices.pick(['memo', 'forwardRef', 'lazy']);
    const wrap = (name: string): string =>
      `${module.imported(wrapper)}(${wrapper === 'lazy' ? `async () => ({default: ${name}})` : name})`;
    return serverComponent(tree, place, {wrap, body: () => [`return ${tree.node(place)};`]});
  },
};
