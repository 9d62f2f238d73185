import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsPhrasing, within} from '../slot.js';

export const checkableInput: NodeConstruct = {
  name: 'checkable-input',
  leaf: true,
  fits: slot => holdsPhrasing(slot) && !within(slot, 'interactive'),
  write(page) {
    const {choices, module} = page;
    page.addControl('toggle');
    const checked = choices.pick(['true', 'false']);
    const given = choices.pick([[`defaultChecked={${checked}}`], [`checked={${checked}}`, 'readOnly']]);
    // Each is a group of its own: which of two checked radios wins depends on the order of their arrival.
    return element('input', [
      `type="${choices.pick(['checkbox', 'radio'])}"`,
      `name="${module.unique('n')}"`,
      ...given,
    ]);
  },
};
