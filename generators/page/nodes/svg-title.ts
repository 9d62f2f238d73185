import type {NodeConstruct} from '../construct.js';
import {braced, element} from '../jsx.js';

/** In SVG, a title is not hoisted. */
export const svgTitle: NodeConstruct = {
  name: 'svg-title',
  share: 0.5,
  weight: 2,
  leaf: true,
  fits: slot => slot.content === 'svg',
  write: (page, slot) => element('title', [], [braced(page.text(slot))]),
};
