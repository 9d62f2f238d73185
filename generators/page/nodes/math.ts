import type {PageBuilder} from '../builder.js';
import {streamed} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {holdsPhrasing, into, type Slot} from '../slot.js';

export const math: NodeConstruct = {
  name: 'math',
  share: 0.15,
  weight: 3,
  fits: holdsPhrasing,
  write: (page, slot) => streamed(page, slot, place => writeMath(page, place)),
};

function writeMath(page: PageBuilder, slot: Slot): string {
  return page.host('math', into(slot, 'math'), page.nodes(into(slot, 'math')));
}
