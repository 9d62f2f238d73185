import {serverComponent} from '../components.js';
import type {Piece} from '../construct.js';

export const hintWithADollar: Piece = {
  name: 'hint-with-a-dollar',
  share: 0.02,
  leaf: true,
  single: true,
  write: (tree, place) =>
    serverComponent(tree, place, {
      body: () => [
        `${tree.module.imported('preload', 'react-dom')}('$$assets/a.js', {as: 'script'});`,
        'return <hr />;',
      ],
    }),
};
