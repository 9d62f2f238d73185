import {jsx, list} from '../code.js';
import type {Piece} from '../construct.js';
import {keyedChain} from '../refresh.js';

export const reorderedList: Piece = {
  name: 'reordered-list',
  share: 0.4,
  weight: 3,
  single: true,
  traits: ['data', 'waits'],
  write(tree, place) {
    const {choices} = tree;
    const names = (): string => list(choices.shuffle(["'tea'", "'milk'", "'rye'"]).slice(0, choices.integer(2, 3)));
    const item = keyedChain(tree, place, 'name', 'name');
    return jsx('div', {}, [
      ...(choices.chance(0.2) ? ["'a'.repeat(3200)"] : []),
      `(data.round === 0 ? ${names()} : ${names()}).map(name => ${item})`,
    ]);
  },
};
