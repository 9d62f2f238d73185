import {symptomIs} from '../explains.js';
import {defineOrderRepair} from '../order-repair.js';

/**
 * In `[x, f((x = a)), x]` the compiler keeps the first `x` in a temporary. The memo block around the array then depends on
 * only one of the two values that `x` has had.
 */
export const reassignedOperand = defineOrderRepair('assignment-operand', {
  name: 'reassigned-operand',
  explains: symptomIs('staleCache'),
});
