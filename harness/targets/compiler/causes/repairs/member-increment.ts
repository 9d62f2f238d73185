import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replace} from '../syntax/edit.js';
import {isValueUsed} from '../syntax/values.js';

/** `a.b++` is lowered with `+ 1`, which joins strings. `-` converts to a number as `++` does. */
export const memberIncrement = defineRepair({
  name: 'member-increment',
  explains: anyBehaviour,
  triggers: tree =>
    tree.inFunctions('UpdateExpression').filter(update => {
      return (
        update.operator === '++' &&
        t.isMemberExpression(update.argument) &&
        (update.prefix || !isValueUsed(tree, update))
      );
    }),
  rewrite: (update, tree) =>
    replace(tree, update, t.assignmentExpression('-=', update.argument as t.MemberExpression, t.valueToNode(-1))),
});
