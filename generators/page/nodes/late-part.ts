import {waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {holdsText, mayWait} from '../slot.js';

/** A late row, cell, option or shape, even in a page that is otherwise full: each such place has its own wrapper. */
export const latePart: NodeConstruct = {
  name: 'late-part',
  share: 0.8,
  weight: 6,
  leaf: true,
  fits: slot => mayWait(slot) && !holdsText(slot) && slot.content !== 'head' && slot.depth < 12,
  write: (page, slot) => waitFor(page, page.signal(slot), [page.node(slot)]),
};
