import type {NodeConstruct} from '../construct.js';
import {into} from '../slot.js';

export const tableCell: NodeConstruct = {
  name: 'table-cell',
  share: 1,
  weight: 8,
  leaf: true,
  fits: slot => slot.content === 'cells',
  write: (page, slot) => page.host(page.choices.pick(['td', 'td', 'th']), slot, page.nodes(into(slot, 'flow'), 0, 2)),
};
