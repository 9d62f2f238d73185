import {lateText, suspense} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsText, into, mayWait} from '../slot.js';

/** The stream can end only if React cancels this fallback once the content is ready. */
export const stuckFallback: NodeConstruct = {
  name: 'stuck-fallback',
  share: 0.15,
  leaf: true,
  fits: slot => holdsText(slot) && mayWait(slot),
  write(page, slot) {
    page.module.declare('never', 'const never = new Promise(() => {});');
    const stuck = element(page.module.component('Stuck', '', ['throw never;']));
    return suspense(page, slot, [lateText(page, page.resource(into(slot, 'text', 'small')))], stuck);
  },
};
