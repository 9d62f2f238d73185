import type {NodeConstruct} from '../construct.js';
import {braced, element, literal} from '../jsx.js';
import {holdsHoistables, within} from '../slot.js';

/** The server must keep such text from closing its element. */
export const endTagInRawText: NodeConstruct = {
  name: 'end-tag-in-raw-text',
  since: '19.0.0',
  leaf: true,
  fits: slot => holdsHoistables(slot) && !within(slot, 'noscript'),
  write({choices}) {
    if (choices.chance(0.5)) return element('style', [], [braced(literal('b::after {content: "</style><i>"}'))]);
    return element('script', ['type="application/json"'], [braced(literal('"</script><i>"'))]);
  },
};
