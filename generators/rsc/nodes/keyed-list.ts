import {jsx, list} from '../code.js';
import {htmlText, panel} from '../components.js';
import type {Piece} from '../construct.js';

export const keyedList: Piece = {
  name: 'keyed-list',
  share: 0.4,
  write(tree, place) {
    const keyOf = (index: number): string =>
      tree.choices.chance(0.3) ? `${htmlText(tree, place)} + ${index}` : `'k${index}'`;
    const tagOf = (): string =>
      tree.choices.pick([() => 'div', () => panel(tree), () => tree.module.imported('Fragment')])();
    const items = list(tree.nodes(place).map((node, index) => jsx(tagOf(), {key: keyOf(index)}, [node])));
    return tree.choices.chance(0.25) ? `new Set(${items})` : items;
  },
};
