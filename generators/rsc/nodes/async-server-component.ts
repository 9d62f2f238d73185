import {serverComponent} from '../components.js';
import type {Piece} from '../construct.js';

export const asyncServerComponent: Piece = {
  name: 'async-server-component',
  share: 0.7,
  weight: 2.5,
  single: true,
  traits: ['waits'],
  write(tree, place) {
    const isLate = !place.bans.includes('data') && tree.choices.chance(0.8);
    if (isLate) tree.mark('data');
    const waiting = isLate
      ? [`await data.promise(${tree.resource()});`]
      : tree.choices.pick([[], ['await null;'], ['await new Promise(resolve => setTimeout(resolve));']]);
    return serverComponent(tree, place, {
      head: 'async function',
      body: () => [...waiting, `return ${tree.node(place)};`],
    });
  },
};
