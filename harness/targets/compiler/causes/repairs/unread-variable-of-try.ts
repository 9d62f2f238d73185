import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {defineRepair} from '../../../repair.js';
import {isUnused} from '../analysis/liveness.js';
import {isInTryBlock} from '../analysis/try.js';
import {wrongCode} from '../explains.js';
import {keep} from '../rewrites/keep.js';

/**
 * oxc removes the declaration of a variable that nothing reads, and keeps its assignments in a `try` block. The first of
 * those then becomes the declaration, out of sight of the others. The repair leaves of each assignment only its value.
 */
export const unreadVariableOfTry = defineRepair({
  name: 'unread-variable-of-try',
  explains: wrongCode,
  triggers: file =>
    findInFunctions(file, 'AssignmentExpression').filter(({operator, left}) => {
      const binding = t.isIdentifier(left) ? bindingOf(left) : undefined;
      const writes = binding?.owner ? binding.writes : [];
      return (
        operator === '=' && writes.length > 1 && writes.some(write => isInTryBlock(write)) && isUnused(file, binding)
      );
    }),
  rewrite: store => replace(store, keep(store.right)),
});
