import {suspense, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {braced, element} from '../jsx.js';
import {hasValue, valueIn} from '../lively.js';
import {holdsText, into, mayWait} from '../slot.js';

/** Keyed items move, and with them the boundaries that they hold, hydrated or not. */
export const changingOrder: NodeConstruct = {
  name: 'changing-order',
  share: 0.3,
  weight: 2,
  readsValue: true,
  fits: slot => hasValue(slot) && holdsText(slot),
  write(page, slot) {
    page.module.component('rotated', 'items, turns', [
      'return items.map((_, index) => items[(index + turns) % items.length]);',
    ]);
    const inside = into(slot, slot.content, 'boundary');
    const late = (): string => suspense(page, slot, [waitFor(page, page.signal(inside), [page.node(inside)])]);
    const items = page.choices.some(2, 3, index =>
      element(
        page.module.imported('Fragment'),
        [`key="${index}"`],
        [mayWait(slot) && page.choices.chance(0.5) ? late() : page.node(slot)],
      ),
    );
    return braced(`rotated([${items.join(', ')}], ${valueIn(page, slot)})`);
  },
};
