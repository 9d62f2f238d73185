import * as t from '@babel/types';
import {replaceStatement} from '../../../../syntax/edit.js';
import {variablesOf} from '../../../../syntax/lookup.js';
import {closest, functionAround} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {isUnused} from '../analysis/liveness.js';
import {compiledFunctionAround} from '../analysis/react.js';
import {isInTryBlock} from '../analysis/try.js';
import {wrongCode} from '../explains.js';
import {keepStatement} from '../rewrites/keep.js';

/**
 * In a callback, oxc removes the declaration of a variable that nothing reads, and keeps its assignment in a `try` block,
 * which then becomes the declaration. The repair reads the variable after the `try`.
 */
export const unreadVariableOfTry = defineRepair({
  name: 'unread-variable-of-try',
  explains: wrongCode,
  oneAtATime: true,
  triggers: file =>
    variablesOf(file).flatMap(binding => {
      const write = binding.writes.find(each => isInTryBlock(each) && functionAround(each) === binding.owner);
      const attempt = closest(write, t.isTryStatement);
      const isOutside = attempt && !closest(binding.identifier, node => node === attempt);
      const isInCallback = binding.owner !== compiledFunctionAround(binding.identifier);
      return isOutside && isInCallback && binding.writes.length > 1 && isUnused(file, binding)
        ? [{attempt, binding}]
        : [];
    }),
  rewrite: ({attempt, binding}) => replaceStatement(attempt, [attempt, keepStatement([binding.identifier])]),
});
