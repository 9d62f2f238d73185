import type {NodeConstruct} from '../construct.js';

export const svgGroup: NodeConstruct = {
  name: 'svg-group',
  share: 0.8,
  weight: 3,
  fits: slot => slot.content === 'svg',
  write: (page, slot) => page.host(page.choices.pick(['g', 'g', 'defs', 'svg']), slot, page.nodes(slot)),
};
