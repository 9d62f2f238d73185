import {jsx} from '../code.js';
import {htmlText, TAGS} from '../components.js';
import type {Piece} from '../construct.js';

export const hostElement: Piece = {
  name: 'host-element',
  share: 0.9,
  weight: 2,
  single: true,
  write(tree, place) {
    const {choices} = tree;
    const props = choices.chance(0.3)
      ? choices.pick([
          {title: htmlText(tree, place)},
          {style: '{opacity: -0, top: 1}'},
          {hidden: 'undefined', 'data-size': '10n'},
        ])
      : {};
    return jsx(choices.pick(TAGS), props, tree.nodes(place));
  },
};
