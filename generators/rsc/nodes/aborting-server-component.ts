import {serverComponent} from '../components.js';
import type {Piece} from '../construct.js';

export const abortingServerComponent: Piece = {
  name: 'aborting-server-component',
  share: 0.03,
  leaf: true,
  single: true,
  traits: ['data'],
  write(tree, place) {
    const head = tree.choices.pick(['function', 'async function']);
    const rest = tree.choices.pick(['return <hr />;', `return data.read(${tree.resource()});`]);
    return serverComponent(tree, place, {
      head,
      body: () => ['data.abort();', head === 'function' ? rest : 'return <hr />;'],
    });
  },
};
