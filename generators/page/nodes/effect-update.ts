import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsPhrasing} from '../slot.js';

/** Inserts a node after hydration, which needs the right hydrated sibling to go before. */
export const effectUpdate: NodeConstruct = {
  name: 'effect-update',
  leaf: true,
  fits: holdsPhrasing,
  write({module}) {
    const statements = [
      'const [mounted, setMounted] = useState(false);',
      'useEffect(() => setMounted(true), []);',
      'return mounted && <b>mounted</b>;',
    ];
    return element(module.component('Mounted', '', statements, ['useEffect', 'useState']));
  },
};
