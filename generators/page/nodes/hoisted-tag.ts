import type {NodeConstruct} from '../construct.js';
import {attribute, element} from '../jsx.js';
import {holdsHoistables} from '../slot.js';

/** Leaves its place for the head, so the texts on either side of it meet. */
export const hoistedTag: NodeConstruct = {
  name: 'hoisted-tag',
  since: '19.0.0',
  weight: 2,
  leaf: true,
  fits: holdsHoistables,
  write(page, slot) {
    const name = page.module.unique('m');
    if (page.choices.chance(0.3)) return element('link', ['rel="help"', `href="/${name}"`]);
    return element('meta', [`name="${name}"`, attribute('content', page.text(slot))]);
  },
};
