import * as t from '@babel/types';
import {declare, insertBefore, replace} from '../../../../syntax/edit.js';
import {findInFunctions, freshName} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {operandsOf} from '../analysis/operands.js';
import {isValueUsed} from '../analysis/values.js';
import {wrongCode} from '../explains.js';
import {canSpill, spillOperands} from '../rewrites/spill.js';

/**
 * In a callback, `id = a.b++` is compiled to a store followed by a read of `a.b`, which gives the new value. The repair
 * reads the old value in a statement of its own first.
 */
export const postfixMember = defineRepair({
  name: 'postfix-member',
  explains: wrongCode,
  oneAtATime: true,
  triggers: file =>
    findInFunctions(file, 'UpdateExpression').filter(update => {
      return !update.prefix && t.isMemberExpression(update.argument) && isValueUsed(update) && canSpill(update);
    }),
  rewrite: (update, file) => {
    const statement = spillOperands(file, update, operandsOf(update).at(-1));
    const before = freshName(file, 'operand');
    replace(update, t.identifier(before));
    const read = t.unaryExpression('+', t.cloneNode(update.argument));
    insertBefore(statement, [declare('const', before, read), t.expressionStatement(update)]);
  },
});
