import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';

export const fragment: NodeConstruct = {
  name: 'fragment',
  fits: () => true,
  write(page, slot) {
    if (page.choices.chance(0.6)) return element('', [], page.nodes(slot));
    return element(page.module.imported('Fragment'), [`key="${page.module.unique('k')}"`], page.nodes(slot));
  },
};
