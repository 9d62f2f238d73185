import {defineOrderRepair} from '../order-repair.js';

/**
 * In `f(list.length, <i>{list.pop()}</i>)` the element gets a memo block, which stands before the call of `f`. So `pop`
 * runs before `length` is read.
 */
export const mutatingOperand = defineOrderRepair('mutating-operand');
