import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsPhrasing, within} from '../slot.js';

export const counterButton: NodeConstruct = {
  name: 'counter-button',
  share: 0.45,
  weight: 2,
  leaf: true,
  fits: slot => holdsPhrasing(slot) && !within(slot, 'interactive'),
  write(page) {
    const {module} = page;
    page.addControl('click');
    const statements = [
      'const [count, setCount] = useState(0);',
      'return <button type="button" onClick={() => setCount(count + 1)}>{count}</button>;',
    ];
    return element(module.component('Counter', '', statements, ['useState']));
  },
};
