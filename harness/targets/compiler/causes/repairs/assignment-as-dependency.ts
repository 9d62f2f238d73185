import * as t from '@babel/types';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {isInRender} from '../analysis/react.js';
import {isValueUsed} from '../analysis/values.js';
import {withSign, wrongCode} from '../explains.js';
import {canSpill, spillAssignment} from '../rewrites/spill.js';

/**
 * In `<p>{(x = x + 1)}</p>` the memo block depends on the value of the assignment. The compiler gives that value a name
 * and never declares it. The repair moves the assignment into a statement of its own.
 */
export const assignmentAsDependency = defineRepair({
  name: 'assignment-as-dependency',
  explains: withSign('undeclared temporary read', wrongCode),
  oneAtATime: true,
  triggers: file =>
    findInFunctions(file, 'AssignmentExpression').filter(node => {
      return (
        node.operator === '=' &&
        !t.isMemberExpression(node.left) &&
        isValueUsed(node) &&
        isInRender(node) &&
        canSpill(node)
      );
    }),
  rewrite: (assignment, file) => spillAssignment(file, assignment),
});
