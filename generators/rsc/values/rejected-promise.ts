import type {Piece} from '../construct.js';

export const rejectedPromise: Piece = {
  name: 'rejected-promise',
  leaf: true,
  traits: ['fails'],
  write(tree, place) {
    if (place.bans.includes('data') || tree.choices.chance(0.4))
      return `Promise.reject(${tree.choices.pick(["new Error('refused')", "'refused'"])})`;
    tree.mark('data');
    return `data.promise(${tree.rejection()})`;
  },
};
