import type {NodeConstruct} from '../construct.js';
import {holdsPhrasing, into} from '../slot.js';

export const inline: NodeConstruct = {
  name: 'inline',
  share: 0.7,
  weight: 2,
  fits: holdsPhrasing,
  write: (page, slot) =>
    page.host(page.choices.pick(['span', 'span', 'b', 'em', 'code']), slot, page.nodes(into(slot, 'phrasing'), 0, 3)),
};
