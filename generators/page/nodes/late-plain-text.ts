import {lateText} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {holdsText, mayWait} from '../slot.js';

export const latePlainText: NodeConstruct = {
  name: 'late-plain-text',
  share: 0.9,
  weight: 4,
  leaf: true,
  fits: slot => holdsText(slot) && mayWait(slot),
  write: (page, slot) => lateText(page, page.resource(slot)),
};
