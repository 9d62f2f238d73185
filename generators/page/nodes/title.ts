import type {NodeConstruct} from '../construct.js';
import {braced, element} from '../jsx.js';

/** Its text may come as an array of one string, which must not bring a separator with it. */
export const title: NodeConstruct = {
  name: 'title',
  share: 0.5,
  leaf: true,
  fits: slot => slot.content === 'head',
  write(page, slot) {
    const text = page.text(slot);
    return element('title', [], [braced(page.choices.chance(0.3) ? `[${text}]` : text)]);
  },
};
