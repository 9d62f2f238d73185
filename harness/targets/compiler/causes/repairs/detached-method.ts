import * as t from '@babel/types';
import {withoutTypes} from '../../../../case/parse.js';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {isMember} from '../../../../syntax/names.js';
import {defineRepair} from '../../../repair.js';
import {resultsOf} from '../analysis/values.js';
import {wrongCode} from '../explains.js';
import {opaque} from '../rewrites/keep.js';

/**
 * `(0, a.b)()` and `(() => a.b)()()` call `b` with no `this`. The compiler simplifies both to `a.b()`, where `this` is
 * `a`. The repair passes the callee through a function that the compiler cannot see into.
 */
export const detachedMethod = defineRepair({
  name: 'detached-method',
  explains: wrongCode,
  triggers: file =>
    findInFunctions(file, 'CallExpression', 'OptionalCallExpression')
      .map(({callee}) => callee)
      .filter(callee => t.isSequenceExpression(callee) || t.isCallExpression(callee))
      .filter(callee => resultsOf(callee).some(result => isMember(withoutTypes(result)))),
  rewrite: (callee, file) => replace(callee, opaque(file, callee)),
});
