import {shareObjects} from '../analysis/effects.js';
import {defineOrderRepair} from '../order-repair.js';

/** An operand that is a memo block, or is read by one, becomes a statement and so overtakes earlier operands. */
export const mutatingOperand = defineOrderRepair('mutating-operand', shareObjects);
