import type {NodeConstruct} from '../construct.js';
import {braced, element} from '../jsx.js';
import {within} from '../slot.js';

export const selectOption: NodeConstruct = {
  name: 'select-option',
  share: 1,
  weight: 12,
  leaf: true,
  fits: slot => slot.content === 'options',
  write(page, slot) {
    const value = page.module.unique('o');
    if (!within(slot, 'fallback')) page.optionValues.push(value);
    // Without a value, an option goes by its text, joined.
    if (page.choices.chance(0.3)) return element('option', [], ["{'o'}", braced(value.slice(1))]);
    return element('option', [`value="${value}"`], [braced(page.text(slot))]);
  },
};
