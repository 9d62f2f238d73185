import {waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {mayWait} from '../slot.js';

/** A segment of its own: inside a boundary it arrives late, outside it holds the shell back. */
export const wait: NodeConstruct = {
  name: 'wait',
  share: 0.9,
  weight: 4,
  fits: mayWait,
  write: (page, slot) => waitFor(page, page.signal(slot), page.nodes(slot, page.choices.chance(0.1) ? 0 : 1)),
};
