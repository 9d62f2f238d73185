import {jsx} from '../code.js';
import {later, panel} from '../components.js';
import type {Piece} from '../construct.js';
import {anyShared} from '../sharing.js';

/** The second use refers into the first component's props, which may still wait for a module or for other props. */
export const valueInTwoComponents: Piece = {
  name: 'value-in-two-components',
  share: 0.6,
  weight: 3,
  single: true,
  write(tree, place) {
    const {choices} = tree;
    const name = anyShared(tree, 'value', place);
    const use = (): string => {
      const value = choices.pick([name, name, `{a: ${name}}`, `new Map([['k', ${name}]])`, `Promise.resolve(${name})`]);
      const others = choices.chance(0.4) ? {other: tree.value(place)} : {};
      const element = jsx(panel(tree), choices.chance(0.5) ? {...others, value} : {value, ...others});
      return place.bans.includes('data') || place.bans.includes('waits') || choices.chance(0.7)
        ? element
        : later(tree, [element]);
    };
    return jsx('div', {}, choices.some(2, 3, use));
  },
};
