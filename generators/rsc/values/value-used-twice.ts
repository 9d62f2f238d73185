import {list} from '../code.js';
import type {Piece} from '../construct.js';
import {anyShared} from '../sharing.js';

export const valueUsedTwice: Piece = {
  name: 'value-used-twice',
  share: 0.6,
  weight: 2.5,
  write(tree, place) {
    const name = anyShared(tree, 'value', place);
    const holders = [name, name, `{a: ${name}}`, `[${name}]`, `new Map([['k', ${name}]])`, `new Set([${name}])`];
    if (!place.bans.includes('temporary')) return list(tree.choices.some(2, 3, () => tree.choices.pick(holders)));
    return list(tree.choices.some(2, 3, () => tree.choices.pick([...holders, `Promise.resolve(${name})`])));
  },
};
