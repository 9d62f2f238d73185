import type {NodeConstruct} from '../construct.js';
import {into} from '../slot.js';

export const paragraph: NodeConstruct = {
  name: 'paragraph',
  share: 0.6,
  weight: 2,
  fits: slot => slot.content === 'flow',
  write: (page, slot) => page.host(page.choices.pick(['p', 'p', 'h1']), slot, page.nodes(into(slot, 'phrasing'))),
};
