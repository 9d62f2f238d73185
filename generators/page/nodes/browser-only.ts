import {suspense, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsText, into, mayWait} from '../slot.js';

/** The server leaves the fallback, and reports no error. */
export const browserOnly: NodeConstruct = {
  name: 'browser-only',
  since: '19.3.0',
  share: 0.2,
  weight: 2,
  fits: slot => holdsText(slot) && mayWait(slot),
  write(page, slot) {
    const {choices, module} = page;
    const name = module.component(
      'InBrowser',
      '{children}',
      [`use(${module.imported('browser', 'react-dom')}());`, 'return children;'],
      ['use'],
    );
    const inside = into(slot, slot.content, 'boundary');
    const content = element(name, [], page.nodes(inside, 1, 2));
    return suspense(page, slot, [choices.chance(0.4) ? waitFor(page, page.signal(inside), [content]) : content]);
  },
};
