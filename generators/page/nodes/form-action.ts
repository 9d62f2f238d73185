import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {into, within} from '../slot.js';

/** The server adds a script that keeps submissions until the page has hydrated. */
export const formAction: NodeConstruct = {
  name: 'form-action',
  since: '19.0.0',
  fits: slot => slot.content === 'flow' && !within(slot, 'form', 'interactive'),
  write(page, slot) {
    page.addControl('submit');
    const hook = page.module.imported('useFormStatus', 'react-dom');
    const status = element(page.module.component('Status', '', [`return String(${hook}().pending);`]));
    const extra = page.choices.pick([status, '<input type="submit" value="Send" formAction={() => {}} />']);
    return element('form', ['action={() => {}}'], [...page.nodes(into(slot, 'flow', 'form')), extra]);
  },
};
