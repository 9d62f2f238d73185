import type {PageBuilder} from '../builder.js';
import {streamed} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {holdsPhrasing, into, type Slot} from '../slot.js';

export const svg: NodeConstruct = {
  name: 'svg',
  share: 0.25,
  weight: 3,
  fits: holdsPhrasing,
  write: (page, slot) => streamed(page, slot, place => writeSvg(page, place)),
};

function writeSvg(page: PageBuilder, slot: Slot): string {
  const inside = into(slot, 'svg');
  return page.host('svg', inside, page.nodes(inside));
}
