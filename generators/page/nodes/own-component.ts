import type {NodeConstruct} from '../construct.js';
import {ownPart} from '../lively.js';
import {mayWait} from '../slot.js';

/** Makes its elements anew on each attempt, where a wrapper passes the same ones through. */
export const ownComponent: NodeConstruct = {
  name: 'own-component',
  weight: 2,
  fits: () => true,
  write(page, slot) {
    const waits = mayWait(slot) && page.choices.chance(0.6) ? [`data.read('${page.signal(slot)}');`] : [];
    return ownPart(page, slot, 'Part', waits, [page.node(slot)]);
  },
};
