import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {into, within} from '../slot.js';

export const optionGroup: NodeConstruct = {
  name: 'option-group',
  share: 0.6,
  weight: 2,
  fits: slot => slot.content === 'options' && !within(slot, 'optgroup'),
  write: (page, slot) => element('optgroup', ['label="group"'], page.nodes(into(slot, 'options', 'optgroup'))),
};
