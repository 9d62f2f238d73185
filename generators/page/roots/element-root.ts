import type {RootConstruct} from '../construct.js';
import {ROOT_SLOT} from '../slot.js';

export const elementRoot: RootConstruct = {
  name: 'element-root',
  share: 1,
  weight: 4,
  write: page => page.host('div', ROOT_SLOT, page.nodes(ROOT_SLOT, 2, 4)),
};
