import {suspense, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {into, mayWait} from '../slot.js';

/** The inner boundary may complete after the fallback that holds it has gone. */
export const boundaryInFallback: NodeConstruct = {
  name: 'boundary-in-fallback',
  fits: slot => mayWait(slot) && slot.content !== 'head',
  write(page, slot) {
    const inside = into(slot, slot.content, 'boundary');
    const shown = into(inside, slot.content, 'fallback', 'still');
    const fallback = suspense(page, slot, [waitFor(page, page.signal(inside), [page.node(shown)])]);
    return suspense(page, slot, [waitFor(page, page.signal(inside), page.nodes(inside))], fallback);
  },
};
