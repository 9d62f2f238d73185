import {later, serverComponent} from '../components.js';
import type {Piece} from '../construct.js';

export const throwingServerComponent: Piece = {
  name: 'throwing-server-component',
  share: 0.8,
  weight: 5,
  leaf: true,
  single: true,
  traits: ['throws', 'fails'],
  write(tree, place) {
    if (!place.bans.includes('data') && tree.choices.chance(0.5)) return later(tree, [], tree.rejection());
    const thrown = tree.choices.pick([`new Error('${tree.module.unique('failure ')}')`, "'failure'"]);
    return serverComponent(tree, place, {
      head: tree.choices.pick(['function', 'async function']),
      body: () => [`throw ${thrown};`],
    });
  },
};
