import type {NodeConstruct} from '../construct.js';
import {into} from '../slot.js';

export const mathPart: NodeConstruct = {
  name: 'math-part',
  share: 1,
  weight: 10,
  leaf: true,
  fits: slot => slot.content === 'math',
  write(page, slot) {
    if (slot.depth < 6 && page.choices.chance(0.25)) return page.host('mrow', slot, page.nodes(slot));
    return page.host(page.choices.pick(['mi', 'mn', 'mtext']), slot, page.nodes(into(slot, 'text'), 1, 2));
  },
};
