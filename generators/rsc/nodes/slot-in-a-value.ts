import {jsx} from '../code.js';
import type {Piece} from '../construct.js';

export const slotInAValue: Piece = {
  name: 'slot-in-a-value',
  share: 0.35,
  weight: 1.5,
  single: true,
  write(tree, place) {
    const [node, other] = [tree.element(place), tree.value(place)];
    const [name, from, path] = tree.choices.pick([
      ['FromObject', `{other: ${other}, slots: {main: ${node}}}`, 'from.slots.main'],
      ['FromMap', `new Map([['other', ${other}], ['main', ${node}]])`, "from.get('main')"],
    ] as const);
    return jsx(tree.client(name, '{from}', [`return <div>{${path}}</div>;`]), {from});
  },
};
