import * as t from '@babel/types';
import {declare, insertBefore, replace} from '../../../../syntax/edit.js';
import {findInFunctions, freshName} from '../../../../syntax/lookup.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {defineRepair} from '../../../repair.js';
import {isInRender} from '../analysis/react.js';
import {isValueUsed} from '../analysis/values.js';
import {badCache, withSign} from '../explains.js';
import {canSpill, spillOperands} from '../rewrites/spill.js';

/**
 * A cache hit restores the variables that its memo block assigns, but the compiler does not count `x++` as an
 * assignment. The repair writes `x = x - -1`.
 */
export const variableUpdate = defineRepair({
  name: 'variable-update',
  explains: withSign('update not restored', badCache),
  oneAtATime: true,
  triggers: file =>
    findInFunctions(file, 'UpdateExpression').filter(update => {
      const binding = bindingOf(update.argument);
      return !!binding?.owner && !t.isLoop(binding.scope) && isInRender(update);
    }),
  rewrite: (update, file) => {
    const variable = update.argument as t.Identifier;
    // Unlike `+`, `-` converts to a number as `++` does.
    const step = (value: t.Expression, isUp: boolean): t.Expression =>
      t.binaryExpression('-', value, t.valueToNode(isUp ? -1 : 1));
    const assignment = t.assignmentExpression('=', variable, step(t.cloneNode(variable), update.operator === '++'));
    const isUsed = isValueUsed(update);
    if (!isUsed || !canSpill(update)) {
      return replace(update, isUsed && !update.prefix ? step(assignment, update.operator === '--') : assignment);
    }
    const statement = spillOperands(file, update, undefined);
    const value = freshName(file, 'operand');
    const steps = [declare('const', value, t.cloneNode(variable)), t.expressionStatement(assignment)];
    replace(update, t.identifier(value));
    insertBefore(statement, update.prefix ? steps.toReversed() : steps);
  },
});
