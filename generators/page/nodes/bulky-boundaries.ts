import {suspense, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {braced, element} from '../jsx.js';
import {holdsText, into, mayWait, within} from '../slot.js';
import {backpressure} from '../steps/backpressure.js';

/** React asks whether the destination is full only when it writes a whole view, so backpressure needs bulk to act on. */
export const bulkyBoundaries: NodeConstruct = {
  name: 'bulky-boundaries',
  share: 0.7,
  weight: 5,
  fits: (slot, page) => holdsText(slot) && mayWait(slot) && !within(slot, 'small') && page.swarm.allows(backpressure),
  write(page, slot) {
    const inside = {...into(slot, 'text', 'boundary'), depth: Infinity};
    const together = page.signal(inside);
    const bulk = (): string => braced(`'w'.repeat(${page.choices.integer(1400, 4400)})`);
    const late = (): string =>
      waitFor(page, page.choices.chance(0.6) ? together : page.signal(inside), [
        page.choices.chance(0.7) ? bulk() : page.node(inside),
      ]);
    return element(
      '',
      [],
      page.choices.some(2, 3, () => suspense(page, inside, page.choices.some(1, 2, late))),
    );
  },
};
