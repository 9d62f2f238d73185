import type {NodeConstruct} from '../construct.js';
import {attribute, element} from '../jsx.js';
import {holdsPhrasing, within} from '../slot.js';

export const textInput: NodeConstruct = {
  name: 'text-input',
  leaf: true,
  fits: slot => holdsPhrasing(slot) && !within(slot, 'interactive'),
  write(page, slot) {
    page.addControl('type');
    const value = page.choices.chance(0.2) ? '0' : page.text(slot);
    const given = page.choices.pick([
      [attribute('defaultValue', value)],
      [attribute('value', value), 'onChange={() => {}}'],
    ]);
    const more = page.choices.pick([
      [],
      ['name="field"'],
      ['type="hidden"'],
      ['disabled'],
      ['required', 'maxLength={9}'],
    ]);
    return element('input', [...given, ...more]);
  },
};
