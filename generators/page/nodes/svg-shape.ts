import type {NodeConstruct} from '../construct.js';
import {braced} from '../jsx.js';
import {into} from '../slot.js';

export const svgShape: NodeConstruct = {
  name: 'svg-shape',
  share: 1,
  weight: 8,
  leaf: true,
  fits: slot => slot.content === 'svg',
  write(page, slot) {
    const tag = page.choices.pick(['circle', 'path', 'linearGradient', 'text', 'text', 'desc']);
    const text = tag === 'text' ? page.nodes(into(slot, 'text')) : tag === 'desc' ? [braced(page.text(slot))] : [];
    return page.host(tag, slot, text);
  },
};
