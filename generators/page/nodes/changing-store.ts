import {suspense, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {button, canAct, changingContent, LIVELY, ownPart} from '../lively.js';
import {holdsPhrasing, into, mayWait, withValue, within, type Slot} from '../slot.js';

/** A store outside React. A reader that hydrates after it has changed must start from the server's snapshot, and then catch up. */
export const changingStore: NodeConstruct = {
  name: 'changing-store',
  needs: LIVELY,
  share: 0.35,
  weight: 5,
  fits: slot => holdsPhrasing(slot) && !within(slot, 'noscript'),
  write(page, slot) {
    const {choices, module} = page;
    module.component('createStore', 'count', [
      'const listeners = new Set();',
      'const subscribe = listener => (listeners.add(listener), () => listeners.delete(listener));',
      'const increase = () => { count++; for (const listener of [...listeners]) listener(); };',
      'return {subscribe, increase, read: () => count};',
    ]);
    const store = module.unique('store');
    module.declare(store, `const ${store} = createStore(${choices.pick([0, 0, 1])});`);
    const reader = (place: Slot, content: (inner: Slot) => string[]): string => {
      const value = module.unique('n');
      const read = `const ${value} = ${module.imported('useSyncExternalStore')}(${store}.subscribe, ${store}.read, () => 0);`;
      return ownPart(page, place, 'Reader', [read], content(withValue(place, value)));
    };
    const control = canAct(slot) ? [button(page, `${store}.increase`)] : [];
    if (!mayWait(slot) || choices.chance(0.5))
      return element('', [], [...control, reader(slot, inner => changingContent(page, inner))]);
    const inside = into(slot, slot.content, 'boundary');
    const late = waitFor(page, page.signal(inside), [reader(inside, inner => [page.changing(inner)])]);
    return element('', [], [...control, suspense(page, slot, [late])]);
  },
};
