import {contextOf, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsText, mayWait} from '../slot.js';

/** Each task must get its own stack of providers back when it resumes. */
export const contextProvider: NodeConstruct = {
  name: 'context-provider',
  share: 0.35,
  weight: 4,
  fits: () => true,
  write(page, slot) {
    const context = contextOf(page);
    const tag = page.swarm.hasRelease('19.0.0') && page.choices.chance(0.5) ? context : `${context}.Provider`;
    const children = page.nodes(slot);
    if (holdsText(slot)) {
      const reader = `<${context}.Consumer>{value => value}</${context}.Consumer>`;
      children.push(mayWait(slot) && page.choices.chance(0.6) ? waitFor(page, page.signal(slot), [reader]) : reader);
    }
    return element(tag, [`value="${page.module.unique('v')}"`], page.choices.shuffle(children));
  },
};
