import type {NodeConstruct} from '../construct.js';
import {braced} from '../jsx.js';
import {holdsText, mayWait} from '../slot.js';

export const promiseChild: NodeConstruct = {
  name: 'promise-child',
  since: '19.0.0',
  leaf: true,
  fits: slot => holdsText(slot) && mayWait(slot),
  write: (page, slot) => braced(`data.promise('${page.resource(slot)}')`),
};
