import {jsx} from '../code.js';
import {serverComponent} from '../components.js';
import type {Piece} from '../construct.js';

export const generatorServerComponent: Piece = {
  name: 'generator-server-component',
  share: 0.15,
  single: true,
  write: (tree, place) =>
    serverComponent(tree, place, {
      head: 'function*',
      body: () => tree.nodes(place, 0, 2).map((node, index) => `yield ${jsx('div', {key: `'k${index}'`}, [node])};`),
    }),
};
