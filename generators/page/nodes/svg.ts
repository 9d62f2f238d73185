import type {NodeConstruct} from '../construct.js';
import {holdsPhrasing, into} from '../slot.js';

export const svg: NodeConstruct = {
  name: 'svg',
  share: 0.25,
  weight: 3,
  fits: holdsPhrasing,
  write(page, slot) {
    const inside = into(slot, 'svg');
    return page.host('svg', inside, page.nodes(inside));
  },
};
