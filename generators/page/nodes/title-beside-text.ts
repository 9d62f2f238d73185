import type {NodeConstruct} from '../construct.js';
import {braced, element} from '../jsx.js';
import {holdsPhrasing, into} from '../slot.js';

export const titleBesideText: NodeConstruct = {
  name: 'title-beside-text',
  since: '19.0.0',
  leaf: true,
  fits: (slot, page) => holdsPhrasing(slot) && !page.hasTitle,
  write: (page, slot) =>
    element('', [], [braced(page.text(slot)), page.title(page.text(slot)), page.node(into(slot, 'text'))]),
};
