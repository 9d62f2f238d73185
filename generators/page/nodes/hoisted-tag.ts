import type {NodeConstruct} from '../construct.js';
import {attribute, braced, element} from '../jsx.js';
import {holdsHoistables, holdsPhrasing} from '../slot.js';

/** Leaves its place for the head, so the texts on either side of a meta or a link meet. */
export const hoistedTag: NodeConstruct = {
  name: 'hoisted-tag',
  since: '19.0.0',
  weight: 2,
  leaf: true,
  fits: holdsHoistables,
  write(page, slot) {
    const name = page.module.unique('m');
    const kind = page.choices.pick(['meta', 'meta', 'link', ...(holdsPhrasing(slot) ? ['title'] : [])]);
    if (kind === 'title') return element('span', [], [element('title', [], [braced(page.text(slot))])]);
    if (kind === 'link') return element('link', ['rel="help"', `href="/${name}"`]);
    return element('meta', [`name="${name}"`, attribute('content', page.text(slot))]);
  },
};
