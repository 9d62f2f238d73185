import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsPhrasing, within} from '../slot.js';

/** A click removes hydrated content, boundaries and all. */
export const toggleButton: NodeConstruct = {
  name: 'toggle-button',
  fits: slot => holdsPhrasing(slot) && !within(slot, 'interactive'),
  write(page, slot) {
    page.addControl('click');
    const statements = [
      'const [shown, setShown] = useState(true);',
      'return <><button type="button" onClick={() => setShown(!shown)} />{shown && children}</>;',
    ];
    return element(page.module.component('Toggle', '{children}', statements, ['useState']), [], page.nodes(slot));
  },
};
