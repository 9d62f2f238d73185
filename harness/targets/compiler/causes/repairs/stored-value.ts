import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {canSpill, spillAssignment} from '../syntax/spill.js';
import {isValueUsed} from '../syntax/values.js';

/** The value of `a.b = c` counts as a primitive, and not as an alias of `c`. */
export const storedValue = defineRepair({
  name: 'stored-value',
  explains: anyBehaviour,
  oneAtATime: true,
  triggers: tree =>
    tree.inFunctions('AssignmentExpression').filter(node => {
      const mayBeObject =
        !t.isLiteral(node.right) && !t.isBinaryExpression(node.right) && !t.isUnaryExpression(node.right);
      return (
        node.operator === '=' &&
        t.isMemberExpression(node.left) &&
        mayBeObject &&
        isValueUsed(tree, node) &&
        canSpill(tree, node)
      );
    }),
  rewrite: (assignment, tree) => spillAssignment(tree, assignment),
});
