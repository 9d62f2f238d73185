import type {NodeConstruct} from '../construct.js';
import {into} from '../slot.js';

export const list: NodeConstruct = {
  name: 'list',
  fits: slot => slot.content === 'flow',
  write: (page, slot) => page.host(page.choices.pick(['ul', 'ol']), slot, page.nodes(into(slot, 'items'))),
};
