import * as t from '@babel/types';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {isValueUsed} from '../analysis/values.js';
import {wrongResult} from '../explains.js';
import {canSpill, spillAssignment} from '../rewrites/spill.js';

/**
 * In `[([...a] = list), a]` the compiler destructures into a temporary and then copies that to `a`. It prints the
 * destructuring where its value is used, which is after the copy. The repair gives the assignment a statement of its
 * own.
 */
export const patternAssignmentValue = defineRepair({
  name: 'pattern-assignment-value',
  explains: wrongResult,
  oneAtATime: true,
  triggers: file =>
    findInFunctions(file, 'AssignmentExpression').filter(
      node => t.isPattern(node.left) && isValueUsed(node) && canSpill(node),
    ),
  rewrite: (assignment, file) => spillAssignment(file, assignment),
});
