import {contextOf, suspense, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsText, into, mayWait} from '../slot.js';

/** A provider whose value changes in a transition while boundaries below it have yet to hydrate. */
export const contextUpdate: NodeConstruct = {
  name: 'context-update',
  fits: slot => holdsText(slot) && mayWait(slot),
  write(page, slot) {
    const context = contextOf(page, 'Mode');
    const statements = [
      "const [value, setValue] = useState('before');",
      "useEffect(() => startTransition(() => setValue('after')), []);",
      `return <${context}.Provider value={value}>{children}</${context}.Provider>;`,
    ];
    const name = page.module.component('Changing', '{children}', statements, [
      'startTransition',
      'useEffect',
      'useState',
    ]);
    const reader = `<${context}.Consumer>{value => value}</${context}.Consumer>`;
    const content = waitFor(page, page.signal(slot), [
      reader,
      ...page.nodes(into(slot, slot.content, 'boundary'), 0, 1),
    ]);
    return element(name, [], [suspense(page, slot, [content])]);
  },
};
