import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {canAct, hasValue, valueIn} from '../lively.js';

/** A new `defaultValue` must not change what a hydrated field holds, unless it would in a client render. */
export const changingDefaultText: NodeConstruct = {
  name: 'changing-default-text',
  share: 0.3,
  leaf: true,
  readsValue: true,
  fits: slot => hasValue(slot) && canAct(slot),
  write(page, slot) {
    page.addControl('type');
    return element(page.choices.pick(['input', 'textarea']), [`defaultValue={'v' + ${valueIn(page, slot)}}`]);
  },
};
