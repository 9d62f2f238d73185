import type {NodeConstruct} from '../construct.js';

/** An array of one string must give that string, and bring no separator with it. */
export const titleFromArray: NodeConstruct = {
  name: 'title-from-array',
  leaf: true,
  fits: (slot, page) => slot.content === 'head' && !page.hasTitle,
  write: (page, slot) => page.title(`[${page.text(slot)}]`),
};
