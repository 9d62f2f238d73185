import * as t from '@babel/types';
import {shareObjects, shareVariable} from '../analysis/effects.js';
import {defineOrderRepair} from '../order-repair.js';

/** The value of `a[k] = v` is lowered before its target, so each sees the other's effects at the wrong time. */
export const assignmentTarget = defineOrderRepair(
  'assignment-target',
  (earlier, later, expression) =>
    t.isAssignmentExpression(expression, {operator: '='}) &&
    (shareVariable(earlier, later) || shareObjects(earlier, later)),
);
