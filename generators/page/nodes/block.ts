import type {NodeConstruct} from '../construct.js';

const TAGS = ['div', 'div', 'section', 'article', 'blockquote', 'details', 'fieldset'];

export const block: NodeConstruct = {
  name: 'block',
  share: 0.8,
  weight: 2,
  fits: slot => slot.content === 'flow',
  write: (page, slot) => page.host(page.choices.pick(TAGS), slot, page.nodes(slot, 0, 4)),
};
