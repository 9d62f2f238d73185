import {suspense, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {braced, element} from '../jsx.js';
import {holdsText, into, mayWait, within} from '../slot.js';

/** Ready content that React sends apart from its parent for its size alone. A prerender gives it an id that a resume must not reuse. */
export const outlinedBoundary: NodeConstruct = {
  name: 'outlined-boundary',
  share: 0.2,
  weight: 3,
  fits: slot => holdsText(slot) && mayWait(slot) && !within(slot, 'small'),
  write(page, slot) {
    page.addControl('outline');
    const inside = into(slot, slot.content, 'boundary');
    const large = suspense(page, slot, [braced("'w'.repeat(13000)"), ...page.nodes(inside, 0, 1)]);
    const nested = suspense(page, inside, [waitFor(page, page.signal(inside), [page.node(inside)])]);
    return element(
      '',
      [],
      page.choices.shuffle([large, suspense(page, slot, [waitFor(page, page.signal(inside), [nested])])]),
    );
  },
};
