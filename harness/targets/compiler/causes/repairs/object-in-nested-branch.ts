import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {isCall} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {ancestorsOf, parentOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {sourcesOf} from '../analysis/values.js';
import {badCache} from '../explains.js';
import {isOpaque, opaque} from '../rewrites/keep.js';

/**
 * To find what a mutation of `x` may change, the compiler walks back through the places where branches join, each only
 * once. With `x = []` under two nested branches, it can reach the inner join by way of the old value, and never gets to
 * the new array, which it then caches. The repair writes `x = opaqueValue([], x)`, so that whatever reaches the old
 * value reaches the new.
 */
export const objectInNestedBranch = defineRepair({
  name: 'object-in-nested-branch',
  // An iterator that is used up does not look changed.
  explains: badCache,
  triggers: file =>
    findInFunctions(file, 'AssignmentExpression').filter(
      store => store.operator === '=' && sourcesOf(store.right).some(mayAllocate) && joinsAfter(store) > 1,
    ),
  rewrite: ({left, right}, file) => replace(right, opaque(file, right, t.cloneNode(left as t.Identifier))),
});

function mayAllocate(node: t.Node): boolean {
  return (
    t.isArrayExpression(node) ||
    t.isObjectExpression(node) ||
    t.isNewExpression(node) ||
    t.isRestElement(parentOf(bindingOf(node)?.identifier)) ||
    (isCall(node) && !isOpaque(node))
  );
}

function joinsAfter(store: t.AssignmentExpression): number {
  const binding = bindingOf(store.left);
  if (!binding?.owner) return 0;
  return ancestorsOf(store, binding.scope).filter(
    at => t.isIfStatement(at) || t.isLoop(at) || t.isSwitchStatement(at) || t.isTryStatement(at),
  ).length;
}
