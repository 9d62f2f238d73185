import type {NodeConstruct} from '../construct.js';
import {braced, unbraced} from '../jsx.js';
import {hasValue, valueIn} from '../lively.js';

/** Content that comes or goes for good. What comes was never on the server, and what goes may not have hydrated. */
export const changingBranch: NodeConstruct = {
  name: 'changing-branch',
  share: 0.6,
  weight: 3,
  readsValue: true,
  fits: hasValue,
  write(page, slot) {
    const branch = (): string => (page.choices.chance(0.3) ? 'null' : unbraced(page.node(slot)));
    return braced(`${valueIn(page, slot)} > 0 ? ${branch()} : ${branch()}`);
  },
};
