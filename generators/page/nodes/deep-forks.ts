import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsText} from '../slot.js';

/** Ids overflow from a number into a string at 30 bits of path. */
export const deepForks: NodeConstruct = {
  name: 'deep-forks',
  fits: holdsText,
  write(page, slot) {
    const returned =
      'return depth > 0 ? [null, <Deep key="deep" depth={depth - 1}>{children}</Deep>, null, null] : [id, children];';
    const name = page.module.component('Deep', '{depth, children}', ['const id = useId();', returned], ['useId']);
    return element(name, [`depth={${page.choices.integer(4, 18)}}`], page.nodes(slot, 1, 2));
  },
};
