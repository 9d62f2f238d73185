import {suspense, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {into, mayWait, within} from '../slot.js';

/** Outside any other boundary, such a fallback holds the shell back until it, or the content, is ready. */
export const suspendingFallback: NodeConstruct = {
  name: 'suspending-fallback',
  weight: 2,
  fits: slot => mayWait(slot) && slot.content !== 'head' && !within(slot, 'boundary'),
  write(page, slot) {
    const shown = into(slot, slot.content, 'fallback', 'still');
    const fallback = waitFor(page, page.signal(slot), [page.node(shown)]);
    return suspense(page, slot, page.nodes(into(slot, slot.content, 'boundary')), fallback);
  },
};
