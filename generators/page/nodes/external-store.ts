import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsText} from '../slot.js';

/** Hydrates with the server's snapshot, then moves on to the client's. */
export const externalStore: NodeConstruct = {
  name: 'external-store',
  leaf: true,
  fits: holdsText,
  write({module}) {
    const returned = "return useSyncExternalStore(() => () => {}, () => 'client', () => 'server');";
    return element(module.component('Store', '', [returned], ['useSyncExternalStore']));
  },
};
