import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {isValueUsed} from '../analysis/values.js';
import {wrongCode} from '../explains.js';

/**
 * `a.b++` is compiled to `a.b = a.b + 1`, which turns `'1'` into `'11'` and not 2. The repair writes `a.b -= -1`, which
 * converts to a number as `++` does.
 */
export const memberIncrement = defineRepair({
  name: 'member-increment',
  explains: wrongCode,
  triggers: file =>
    findInFunctions(file, 'UpdateExpression').filter(update => {
      return (
        update.operator === '++' && t.isMemberExpression(update.argument) && (update.prefix || !isValueUsed(update))
      );
    }),
  rewrite: update =>
    replace(update, t.assignmentExpression('-=', update.argument as t.MemberExpression, t.valueToNode(-1))),
});
