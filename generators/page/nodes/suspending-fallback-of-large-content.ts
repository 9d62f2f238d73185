import {lateText, suspense} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {holdsText, mayWait, within} from '../slot.js';

/** React may yet outline large content, so it does not cancel the fallback when the content is ready. */
export const suspendingFallbackOfLargeContent: NodeConstruct = {
  name: 'suspending-fallback-of-large-content',
  fits: slot => mayWait(slot) && holdsText(slot) && within(slot, 'boundary') && !within(slot, 'small'),
  write(page, slot) {
    const large = page.module.addResource(`'x'.repeat(${page.choices.integer(480, 700)})`);
    return suspense(
      page,
      slot,
      [lateText(page, large), ...page.nodes(slot, 0, 1)],
      lateText(page, page.resource(slot)),
    );
  },
};
