import {jsx} from '../code.js';
import {later, panel, receiver, suspense} from '../components.js';
import type {Piece} from '../construct.js';
import {anyShared} from '../sharing.js';

export const elementUsedTwice: Piece = {
  name: 'element-used-twice',
  share: 0.5,
  weight: 2.5,
  write(tree, place) {
    const name = anyShared(tree, 'element', place);
    const holders = [
      () => name,
      () => jsx('div', {}, [name]),
      () => jsx(panel(tree), {}, [name]),
      () => suspense(tree, [name]),
      () => receiver(tree, name),
    ];
    if (!place.bans.includes('data') && !place.bans.includes('waits')) holders.push(() => later(tree, [name]));
    return jsx(
      'div',
      {},
      tree.choices.some(2, 3, () => tree.choices.pick(holders)()),
    );
  },
};
