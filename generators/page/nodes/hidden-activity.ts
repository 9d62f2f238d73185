import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsPhrasing, into} from '../slot.js';

/** The server leaves it out, and the client renders it later, hidden. */
export const hiddenActivity: NodeConstruct = {
  name: 'hidden-activity',
  since: '19.2.0',
  fits: holdsPhrasing,
  write(page, slot) {
    const content = element('span', [], page.nodes(into(slot, 'text')));
    return element(page.module.imported('Activity'), ['mode="hidden"'], [content]);
  },
};
