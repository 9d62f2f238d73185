import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsPhrasing} from '../slot.js';

export const hoistedTitle: NodeConstruct = {
  name: 'hoisted-title',
  since: '19.0.0',
  leaf: true,
  fits: (slot, page) => holdsPhrasing(slot) && !page.hasTitle,
  write: (page, slot) => element('span', [], [page.title(page.text(slot))]),
};
