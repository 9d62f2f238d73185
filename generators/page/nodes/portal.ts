import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {LIVELY} from '../lively.js';
import {holdsPhrasing, into, within} from '../slot.js';

/** A dialog or a toast: rendered into the body once the page has hydrated. */
export const portal: NodeConstruct = {
  name: 'portal',
  needs: LIVELY,
  share: 0.45,
  weight: 4,
  fits: slot => holdsPhrasing(slot) && !within(slot, 'noscript', 'form'),
  write(page, slot) {
    const {choices, module} = page;
    const create = `${module.imported('createPortal', 'react-dom')}(<aside>{children}</aside>, document.body)`;
    const name = choices.chance(0.5)
      ? module.component(
          'Portal',
          '{children}',
          [
            'const [mounted, setMounted] = useState(false);',
            'useEffect(() => setMounted(true), []);',
            `return mounted && ${create};`,
          ],
          ['useEffect', 'useState'],
        )
      : module.component(
          'ClientPortal',
          '{children}',
          [
            'const isClient = useSyncExternalStore(() => () => {}, () => true, () => false);',
            `return isClient && ${create};`,
          ],
          ['useSyncExternalStore'],
        );
    return element(name, [], page.nodes(into(slot, 'phrasing'), 1, 2));
  },
};
