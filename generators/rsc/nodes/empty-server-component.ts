import {serverComponent} from '../components.js';
import type {Piece} from '../construct.js';

export const emptyServerComponent: Piece = {
  name: 'empty-server-component',
  share: 0.25,
  leaf: true,
  single: true,
  write(tree, place) {
    const result = tree.choices.pick([
      'null',
      'false',
      "''",
      '[]',
      ...(place.bans.includes('empty') ? [] : ['undefined', 'undefined']),
    ]);
    if (result === 'undefined') tree.mark('empty');
    const head = !place.bans.includes('waits') && tree.choices.chance(0.3) ? 'async function' : 'function';
    return serverComponent(tree, place, {head, body: () => [`return ${result};`]});
  },
};
