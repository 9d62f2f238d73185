import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsPhrasing, into, within} from '../slot.js';

/** The client never renders these children, and the server hoists nothing out of them. */
export const noscript: NodeConstruct = {
  name: 'noscript',
  fits: slot => holdsPhrasing(slot) && !within(slot, 'noscript'),
  write: (page, slot) =>
    element('noscript', [], page.nodes(into(slot, 'phrasing', 'noscript', 'still', 'interactive'))),
};
