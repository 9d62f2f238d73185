import * as t from '@babel/types';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {isInRender} from '../analysis/react.js';
import {isValueUsed} from '../analysis/values.js';
import {withSign, wrongCode} from '../explains.js';
import {canSpill, spillAssignment} from '../rewrites/spill.js';

/** The value of `x = y` is given a name when a memo block depends on it, but that name is never declared. */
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
