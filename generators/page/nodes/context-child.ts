import {contextOf} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {braced} from '../jsx.js';
import {holdsText, within} from '../slot.js';

/** React reads a context that is given as a child. */
export const contextChild: NodeConstruct = {
  name: 'context-child',
  since: '19.0.0',
  share: 0.1,
  leaf: true,
  fits: slot => holdsText(slot) && !within(slot, 'noscript'),
  write: page => braced(contextOf(page)),
};
