import * as t from '@babel/types';
import {badCache} from '../explains.js';
import {defineRepair} from '../repair.js';
import {declare, insertBefore, replace} from '../syntax/edit.js';
import {isInRender} from '../syntax/react.js';
import {canSpill, spillOperands} from '../syntax/spill.js';
import {isValueUsed} from '../syntax/values.js';

/** A memo block restores the variables that it assigns, but `x++` does not count as an assignment. */
export const variableUpdate = defineRepair({
  name: 'variable-update',
  explains: badCache,
  oneAtATime: true,
  triggers: tree =>
    tree.inFunctions('UpdateExpression').filter(update => {
      const binding = tree.bindingOf(update.argument);
      return !!binding?.owner && !t.isLoop(binding.scope) && isInRender(tree, update);
    }),
  rewrite: (update, tree) => {
    const variable = update.argument as t.Identifier;
    // Unlike `+`, `-` converts to a number as `++` does.
    const step = (value: t.Expression, isUp: boolean): t.Expression =>
      t.binaryExpression('-', value, t.valueToNode(isUp ? -1 : 1));
    const assignment = t.assignmentExpression('=', variable, step(t.cloneNode(variable), update.operator === '++'));
    const isUsed = isValueUsed(tree, update);
    if (!isUsed || !canSpill(tree, update)) {
      return replace(tree, update, isUsed && !update.prefix ? step(assignment, update.operator === '--') : assignment);
    }
    const statement = spillOperands(tree, update, undefined);
    const value = tree.freshName('operand');
    const steps = [declare('const', value, t.cloneNode(variable)), t.expressionStatement(assignment)];
    replace(tree, update, t.identifier(value));
    insertBefore(tree, statement, update.prefix ? steps.toReversed() : steps);
  },
});
