import * as t from '@babel/types';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {isValueUsed} from '../analysis/values.js';
import {badCache} from '../explains.js';
import {canSpill, spillAssignment} from '../rewrites/spill.js';

/**
 * In `const all = (groups.all = [])` the compiler does not know that `all` is the array, so it misses `all.push(x)` and
 * caches the array. The repair gives the assignment a statement of its own.
 */
export const storedValue = defineRepair({
  name: 'stored-value',
  explains: badCache,
  oneAtATime: true,
  triggers: file =>
    findInFunctions(file, 'AssignmentExpression').filter(node => {
      const mayBeObject =
        !t.isLiteral(node.right) && !t.isBinaryExpression(node.right) && !t.isUnaryExpression(node.right);
      return (
        node.operator === '=' && t.isMemberExpression(node.left) && mayBeObject && isValueUsed(node) && canSpill(node)
      );
    }),
  rewrite: (assignment, file) => spillAssignment(file, assignment),
});
