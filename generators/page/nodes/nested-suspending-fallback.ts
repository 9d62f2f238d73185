import {suspense, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {into, mayWait, within} from '../slot.js';

/** The outer boundary waits for this fallback, unless the content, which is small, comes first and cancels it. */
export const nestedSuspendingFallback: NodeConstruct = {
  name: 'nested-suspending-fallback',
  weight: 2,
  fits: slot => mayWait(slot) && slot.content !== 'head' && within(slot, 'boundary'),
  write(page, slot) {
    const shown = into(slot, slot.content, 'fallback', 'still');
    const fallback = waitFor(page, page.signal(slot), [page.node(shown)]);
    const small = {...into(slot, slot.content, 'small'), depth: Infinity};
    return suspense(page, slot, [waitFor(page, page.signal(slot), [page.node(small)])], fallback);
  },
};
