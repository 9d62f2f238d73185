import type {PageBuilder} from '../builder.js';
import {streamed} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {into, type Slot} from '../slot.js';

export const table: NodeConstruct = {
  name: 'table',
  share: 0.3,
  weight: 4,
  fits: slot => slot.content === 'flow',
  write: (page, slot) => streamed(page, slot, place => writeTable(page, place)),
};

function writeTable(page: PageBuilder, slot: Slot): string {
  // A table takes three levels before its first cell.
  const inside = {...into(slot, 'sections'), depth: Math.max(0, slot.depth - 2)};
  const caption = page.choices.chance(0.2) ? [page.host('caption', slot, page.nodes(into(slot, 'phrasing')))] : [];
  const columns = page.choices.chance(0.25) ? [page.host('colgroup', inside, page.nodes(into(inside, 'columns')))] : [];
  return page.host('table', slot, [...caption, ...columns, ...page.nodes(inside, 1, 2)]);
}
