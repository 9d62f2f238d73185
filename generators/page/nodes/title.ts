import type {NodeConstruct} from '../construct.js';
import {braced, element} from '../jsx.js';

export const title: NodeConstruct = {
  name: 'title',
  share: 0.5,
  leaf: true,
  fits: slot => slot.content === 'head',
  write: (page, slot) => element('title', [], [braced(page.text(slot))]),
};
