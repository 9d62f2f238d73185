import {suspense} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {into, mayWait} from '../slot.js';

export const boundary: NodeConstruct = {
  name: 'boundary',
  share: 0.95,
  weight: 5,
  fits: slot => mayWait(slot) && slot.content !== 'head',
  write: (page, slot) => suspense(page, slot, page.nodes(into(slot, slot.content, 'boundary'))),
};
