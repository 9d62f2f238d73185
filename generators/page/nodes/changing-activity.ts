import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {hasValue, valueIn} from '../lively.js';
import {holdsPhrasing} from '../slot.js';

/** An Activity that is hidden or revealed, perhaps before it or the boundaries in it have hydrated. */
export const changingActivity: NodeConstruct = {
  name: 'changing-activity',
  since: '19.2.0',
  share: 0.35,
  weight: 3,
  readsValue: true,
  fits: slot => hasValue(slot) && holdsPhrasing(slot),
  write(page, slot) {
    const modes = page.choices.pick(["'hidden' : 'visible'", "'hidden' : 'visible'", "'visible' : 'hidden'"]);
    return element(
      page.module.imported('Activity'),
      [`mode={${valueIn(page, slot)} % 2 ? ${modes}}`],
      page.nodes(slot, 1, 2),
    );
  },
};
