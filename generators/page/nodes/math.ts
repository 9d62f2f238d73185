import type {NodeConstruct} from '../construct.js';
import {holdsPhrasing, into} from '../slot.js';

export const math: NodeConstruct = {
  name: 'math',
  share: 0.15,
  weight: 3,
  fits: holdsPhrasing,
  write: (page, slot) => page.host('math', into(slot, 'math'), page.nodes(into(slot, 'math'))),
};
