import type {NodeConstruct} from '../construct.js';
import {into} from '../slot.js';

export const listItem: NodeConstruct = {
  name: 'list-item',
  share: 1,
  weight: 8,
  leaf: true,
  fits: slot => slot.content === 'items',
  write: (page, slot) => page.host('li', slot, page.nodes(into(slot, 'flow'), 1, 2)),
};
