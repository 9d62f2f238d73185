import {receiver, serverComponent} from '../components.js';
import type {Piece} from '../construct.js';

export const cachedFunction: Piece = {
  name: 'cached-function',
  share: 0.15,
  leaf: true,
  single: true,
  write(tree, place) {
    tree.module.declare('lookUp', `const lookUp = ${tree.module.imported('cache')}(name => ({name}));`);
    const isLate = !place.bans.includes('waits') && tree.choices.chance(0.5);
    const body = (): string[] => [
      ...(isLate ? ['await null;'] : []),
      `return ${receiver(tree, "[lookUp('tea'), lookUp('milk'), lookUp('tea')]")};`,
    ];
    return serverComponent(tree, place, {head: isLate ? 'async function' : 'function', body});
  },
};
