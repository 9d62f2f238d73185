import {shareObjects, shareVariable} from '../analysis/effects.js';
import {defineOrderRepair} from '../order-repair.js';

/** The body of an inlined function becomes statements, which come before the operands that stay inline. */
export const inlinedCall = defineOrderRepair(
  'inlined-call',
  (earlier, later) => later.hasInlinedCall && (shareVariable(earlier, later) || shareObjects(earlier, later)),
);
