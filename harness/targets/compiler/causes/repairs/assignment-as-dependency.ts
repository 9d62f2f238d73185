import * as t from '@babel/types';
import {symptomIs} from '../explains.js';
import {defineRepair} from '../repair.js';
import {isInRender} from '../syntax/react.js';
import {canSpill, spillAssignment} from '../syntax/spill.js';
import {isValueUsed} from '../syntax/values.js';

/** The value of `x = y` is given a name when a memo block depends on it, but that name is never declared. */
export const assignmentAsDependency = defineRepair({
  name: 'assignment-as-dependency',
  explains: symptomIs('referenceError'),
  oneAtATime: true,
  triggers: tree =>
    tree.inFunctions('AssignmentExpression').filter(node => {
      return (
        node.operator === '=' &&
        !t.isMemberExpression(node.left) &&
        isValueUsed(tree, node) &&
        isInRender(tree, node) &&
        canSpill(tree, node)
      );
    }),
  rewrite: (assignment, tree) => spillAssignment(tree, assignment),
});
