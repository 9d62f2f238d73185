import {defineOrderRepair} from '../order-repair.js';

/**
 * In `[(x = 1), (x += a)]` the compiler prints the second assignment as a statement before the array, so it runs before
 * the first. It does so with an assignment that is compound, or whose value it has folded to a constant.
 */
export const assignmentOperand = defineOrderRepair('assignment-operand');
