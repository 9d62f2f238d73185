import {suspense, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {braced, element, unbraced} from '../jsx.js';
import {LIVELY, ownPart} from '../lively.js';
import {holdsPhrasing, into, mayWait, withValue, within, type Slot} from '../slot.js';
import {drawState} from '../states.js';
import {drawTrigger} from '../triggers.js';
import {contextUpdate} from './context-update.js';

/** A provider whose value changes while its children stay the same elements, so that only the context carries the update. */
export const changingContext: NodeConstruct = {
  name: 'changing-context',
  needs: LIVELY,
  share: 0.4,
  weight: 5,
  fits: slot => holdsPhrasing(slot) && !within(slot, 'noscript'),
  write(page, slot) {
    const {choices, module} = page;
    const context = module.unique('Count');
    module.declare(context, `const ${context} = ${module.imported('createContext')}(0);`);
    const state = drawState(page, 'count');
    const trigger = drawTrigger(page, slot, state.increase);
    const provided = element(`${context}.Provider`, ['value={count}'], [...trigger.nodes, '{children}']);
    const provider = module.component(module.unique('Provider'), '{children}', [
      ...state.statements,
      ...trigger.statements,
      `return ${provided};`,
    ]);
    const reader = (place: Slot): string => {
      const value = module.unique('n');
      const content = page.changing(withValue(place, value));
      if (choices.chance(0.25)) return element(`${context}.Consumer`, [], [braced(`${value} => ${unbraced(content)}`)]);
      const hook = page.swarm.hasRelease('19.0.0') && choices.chance(0.3) ? 'use' : 'useContext';
      return ownPart(page, place, 'Reader', [`const ${value} = ${module.imported(hook)}(${context});`], [content]);
    };
    if (!mayWait(slot)) return element(provider, [], [reader(slot)]);
    const inside = into(slot, slot.content, 'boundary');
    const fallback = choices.chance(0.3) ? reader(into(slot, slot.content, 'fallback', 'still')) : undefined;
    const content = choices.chance(0.7) ? waitFor(page, page.signal(inside), [reader(inside)]) : reader(inside);
    const boundary = suspense(page, slot, [content], fallback);
    const placed = choices.chance(0.3) ? suspense(page, slot, [boundary, ...page.nodes(inside, 0, 1)]) : boundary;
    const children = choices.shuffle([placed, ...choices.some(0, 1, () => reader(slot))]);
    // Unless an element that stays the same stands between them and the provider, they meet the bug of `context-update`.
    if (page.swarm.pick([contextUpdate])) return element(provider, [], children);
    return element(provider, [], [element(slot.content === 'flow' ? 'div' : 'span', [], children)]);
  },
};
