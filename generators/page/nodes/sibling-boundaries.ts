import {suspense, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {into, mayWait, within} from '../slot.js';

/** Boundaries that complete together queue up. Past ten, their ids have letters, and past sixteen, two digits. */
export const siblingBoundaries: NodeConstruct = {
  name: 'sibling-boundaries',
  share: 0.4,
  weight: 2,
  fits: slot => mayWait(slot) && slot.content !== 'head' && !within(slot, 'small'),
  write(page, slot) {
    const inside = into(slot, slot.content, 'boundary');
    const count = page.choices.chance(0.06) ? page.choices.integer(9, 18) : page.choices.integer(2, 4);
    const late = (): string => waitFor(page, page.signal(inside), [page.node(inside)]);
    return element(
      '',
      [],
      page.choices.some(count, count, () => suspense(page, slot, [late()])),
    );
  },
};
