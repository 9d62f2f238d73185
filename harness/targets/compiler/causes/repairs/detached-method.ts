import * as t from '@babel/types';
import {withoutTypes} from '../../../../case/parse.js';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replace} from '../syntax/edit.js';
import {opaque} from '../syntax/keep.js';
import {isMember} from '../syntax/react.js';
import {resultsOf} from '../syntax/values.js';

/** `(0, a.b)()` loses its unused `0`, and an inlined `(() => a.b)()()` its function. What is left is `a.b()`. */
export const detachedMethod = defineRepair({
  name: 'detached-method',
  explains: anyBehaviour,
  triggers: tree =>
    tree
      .inFunctions('CallExpression', 'OptionalCallExpression')
      .map(({callee}) => callee)
      .filter(callee => t.isSequenceExpression(callee) || t.isCallExpression(callee))
      .filter(callee => resultsOf(tree, callee).some(result => isMember(withoutTypes(result)))),
  rewrite: (callee, tree) => replace(tree, callee, opaque(tree, callee)),
});
