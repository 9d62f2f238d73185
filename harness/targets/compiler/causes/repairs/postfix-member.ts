import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {declare, insertBefore, replace} from '../syntax/edit.js';
import {operandsOf} from '../syntax/operands.js';
import {canSpill, spillOperands} from '../syntax/spill.js';
import {isValueUsed} from '../syntax/values.js';

/** `a.b++` becomes a store and then a read of `a.b`, which only in a component's own body is moved before the store. */
export const postfixMember = defineRepair({
  name: 'postfix-member',
  explains: anyBehaviour,
  oneAtATime: true,
  triggers: tree =>
    tree.inFunctions('UpdateExpression').filter(update => {
      return (
        !update.prefix && t.isMemberExpression(update.argument) && isValueUsed(tree, update) && canSpill(tree, update)
      );
    }),
  rewrite: (update, tree) => {
    const statement = spillOperands(tree, update, operandsOf(update).at(-1));
    const before = tree.freshName('operand');
    replace(tree, update, t.identifier(before));
    const read = t.unaryExpression('+', t.cloneNode(update.argument));
    insertBefore(tree, statement, [declare('const', before, read), t.expressionStatement(update)]);
  },
});
