import {contextOf} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsText} from '../slot.js';

export const contextReader: NodeConstruct = {
  name: 'context-reader',
  share: 0.5,
  weight: 2,
  leaf: true,
  fits: holdsText,
  write(page) {
    const context = contextOf(page);
    const hook = page.swarm.hasRelease('19.0.0') && page.choices.chance(0.3) ? 'use' : 'useContext';
    const name = hook === 'use' ? `Use${context}` : `Read${context}`;
    return element(page.module.component(name, '', [`return ${hook}(${context});`], [hook]));
  },
};
