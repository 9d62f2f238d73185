import type {NodeConstruct} from '../construct.js';
import {into} from '../slot.js';

export const tableSection: NodeConstruct = {
  name: 'table-section',
  share: 1,
  weight: 20,
  leaf: true,
  fits: slot => slot.content === 'sections',
  write: (page, slot) =>
    page.host(page.choices.pick(['tbody', 'tbody', 'thead', 'tfoot']), slot, page.nodes(into(slot, 'rows'), 1, 2)),
};
