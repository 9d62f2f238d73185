import type {NodeConstruct} from '../construct.js';
import {into} from '../slot.js';

export const foreignObject: NodeConstruct = {
  name: 'foreign-object',
  share: 0.7,
  weight: 4,
  fits: slot => slot.content === 'svg',
  write: (page, slot) => page.host('foreignObject', slot, page.nodes(into(slot, 'phrasing'))),
};
