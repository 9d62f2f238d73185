import {shareVariable} from '../analysis/effects.js';
import {defineOrderRepair} from '../order-repair.js';

/** An assignment becomes a statement when it is compound or its value is folded, and so overtakes earlier operands. */
export const assignmentOperand = defineOrderRepair('assignment-operand', shareVariable);
