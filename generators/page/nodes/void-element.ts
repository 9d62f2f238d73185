import type {NodeConstruct} from '../construct.js';
import {holdsPhrasing} from '../slot.js';

export const voidElement: NodeConstruct = {
  name: 'void-element',
  share: 0.5,
  leaf: true,
  fits: holdsPhrasing,
  write: (page, slot) =>
    page.host(page.choices.pick(slot.content === 'flow' ? ['br', 'hr', 'wbr'] : ['br', 'wbr']), slot),
};
