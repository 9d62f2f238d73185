import type {NodeConstruct} from '../construct.js';

export const title: NodeConstruct = {
  name: 'title',
  share: 0.5,
  leaf: true,
  fits: (slot, page) => slot.content === 'head' && !page.hasTitle,
  write: (page, slot) => page.title(page.text(slot)),
};
