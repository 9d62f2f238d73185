import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsPhrasing} from '../slot.js';

export const viewTransition: NodeConstruct = {
  name: 'view-transition',
  since: '19.3.0',
  fits: holdsPhrasing,
  write(page, slot) {
    const attributes = page.choices.pick([[], [`name="${page.module.unique('view')}"`], ['enter="in"', 'exit="out"']]);
    return element(page.module.imported('ViewTransition'), attributes, page.nodes(slot));
  },
};
