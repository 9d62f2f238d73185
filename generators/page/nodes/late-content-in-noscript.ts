import {lateText, suspense} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsPhrasing, into, mayWait} from '../slot.js';

export const lateContentInNoscript: NodeConstruct = {
  name: 'late-content-in-noscript',
  fits: slot => holdsPhrasing(slot) && mayWait(slot),
  write: (page, slot) =>
    element('noscript', [], [suspense(page, into(slot, 'text'), [lateText(page, page.resource(slot))])]),
};
