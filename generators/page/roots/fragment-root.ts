import type {RootConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {ROOT_SLOT} from '../slot.js';

/** Text and boundaries directly in the container. */
export const fragmentRoot: RootConstruct = {
  name: 'fragment-root',
  share: 1,
  weight: 1.5,
  write: page => element('', [], page.nodes(ROOT_SLOT, 1, 4)),
};
