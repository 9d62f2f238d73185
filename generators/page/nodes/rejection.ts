import {lateText, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {literal} from '../jsx.js';
import {holdsText, mayWait, within} from '../slot.js';

/** The server gives up on the boundary around it, and the client renders that. */
export const rejection: NodeConstruct = {
  name: 'rejection',
  share: 0.15,
  weight: 2,
  leaf: true,
  fits: slot => mayWait(slot) && within(slot, 'boundary'),
  write(page, slot) {
    const key = page.module.addResource(`{reject: ${literal(page.choices.pick(['failed', '</script>"&<\u2028']))}}`);
    return holdsText(slot) ? lateText(page, key) : waitFor(page, key, []);
  },
};
