import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsPhrasing, into} from '../slot.js';

export const picture: NodeConstruct = {
  name: 'picture',
  fits: holdsPhrasing,
  write: (page, slot) =>
    element('picture', [], [...page.nodes(into(slot, 'sources'), 0, 2), '<img src="/g.png" alt="" />']),
};
