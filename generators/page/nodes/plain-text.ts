import type {NodeConstruct} from '../construct.js';
import {braced} from '../jsx.js';
import {holdsText} from '../slot.js';

export const plainText: NodeConstruct = {
  name: 'plain-text',
  share: 1,
  weight: 4,
  leaf: true,
  fits: holdsText,
  write: (page, slot) => braced(page.text(slot)),
};
