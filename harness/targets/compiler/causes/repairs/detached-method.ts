import * as t from '@babel/types';
import {withoutTypes} from '../../../../case/parse.js';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {isMember} from '../../../../syntax/names.js';
import {defineRepair} from '../../../repair.js';
import {resultsOf} from '../analysis/values.js';
import {wrongCode} from '../explains.js';
import {opaque} from '../rewrites/keep.js';

/** `(0, a.b)()` loses its unused `0`, and an inlined `(() => a.b)()()` its function. What is left is `a.b()`. */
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
