import type {NodeConstruct} from '../construct.js';
import {braced, element} from '../jsx.js';

/** An array of one string must give that string, and bring no separator with it. */
export const titleFromArray: NodeConstruct = {
  name: 'title-from-array',
  leaf: true,
  fits: slot => slot.content === 'head',
  write: (page, slot) => element('title', [], [braced(`[${page.text(slot)}]`)]),
};
