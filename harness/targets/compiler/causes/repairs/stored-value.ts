import * as t from '@babel/types';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {isValueUsed} from '../analysis/values.js';
import {badCache} from '../explains.js';
import {canSpill, spillAssignment} from '../rewrites/spill.js';

/** The value of `a.b = c` counts as a primitive, and not as an alias of `c`. */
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
