import type {NodeConstruct} from '../construct.js';
import {attribute, element} from '../jsx.js';
import {holdsPhrasing, within} from '../slot.js';

/** The parser drops a first newline here, so the server must add one. */
export const textarea: NodeConstruct = {
  name: 'textarea',
  leaf: true,
  fits: slot => holdsPhrasing(slot) && !within(slot, 'interactive'),
  write(page, slot) {
    page.addControl('type');
    const value = page.choices.chance(0.3) ? `'\\n' + ${page.text(slot)}` : page.text(slot);
    const given = page.choices.pick([[attribute('defaultValue', value)], [attribute('value', value), 'readOnly']]);
    return element('textarea', [...given, ...page.choices.pick([[], ['rows={2}'], ['cols={0}']])]);
  },
};
