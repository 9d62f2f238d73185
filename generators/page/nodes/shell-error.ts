import {waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {mayWait, within} from '../slot.js';

export const shellError: NodeConstruct = {
  name: 'shell-error',
  share: 0.05,
  leaf: true,
  fits: slot => mayWait(slot) && !within(slot, 'boundary'),
  write: page => waitFor(page, page.module.addResource("{reject: 'failed'}"), []),
};
