import {suspense, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {into, mayWait} from '../slot.js';

/** Several late parts in one boundary. All but the last are sent ahead, each in a wrapper that suits its place. */
export const partialBoundary: NodeConstruct = {
  name: 'partial-boundary',
  share: 0.6,
  weight: 3,
  fits: slot => mayWait(slot) && slot.content !== 'head',
  write(page, slot) {
    const inside = into(slot, slot.content, 'boundary');
    const late = (): string => waitFor(page, page.signal(inside), [page.node(inside)]);
    const parts = [late(), late(), ...page.nodes(inside, 0, 2)];
    return suspense(page, slot, page.choices.shuffle(parts));
  },
};
