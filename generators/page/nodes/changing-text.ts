import type {NodeConstruct} from '../construct.js';
import {braced} from '../jsx.js';
import {hasValue, valueIn} from '../lively.js';
import {holdsText} from '../slot.js';

/** Text that changes, appears or empties, among other texts. */
export const changingText: NodeConstruct = {
  name: 'changing-text',
  share: 1,
  weight: 2,
  leaf: true,
  readsValue: true,
  fits: slot => hasValue(slot) && holdsText(slot),
  write(page, slot) {
    const value = valueIn(page, slot);
    return braced(page.choices.pick([value, value, `${value} > 0 ? 'now' : ''`, `${value} > 0 ? '' : 'once'`]));
  },
};
