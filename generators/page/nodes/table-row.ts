import type {NodeConstruct} from '../construct.js';
import {into} from '../slot.js';

export const tableRow: NodeConstruct = {
  name: 'table-row',
  share: 1,
  weight: 16,
  leaf: true,
  fits: slot => slot.content === 'rows',
  write: (page, slot) => page.host('tr', slot, page.nodes(into(slot, 'cells'))),
};
