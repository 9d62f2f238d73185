import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {changingContent, LIVELY} from '../lively.js';
import {holdsText, withValue, within} from '../slot.js';

/** What changes when the root is rendered again, as on a navigation. */
export const rootUpdate: NodeConstruct = {
  name: 'root-update',
  needs: LIVELY,
  share: 0.5,
  weight: 6,
  fits: slot => holdsText(slot) && !within(slot, 'noscript'),
  write(page, slot) {
    page.addControl('update');
    return element('', [], changingContent(page, withValue(slot, 'data.round')));
  },
};
