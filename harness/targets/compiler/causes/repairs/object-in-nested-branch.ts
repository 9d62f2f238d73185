import * as t from '@babel/types';
import {symptomIs} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replace} from '../syntax/edit.js';
import {isOpaque, opaque} from '../syntax/keep.js';
import {isCall, isInRender} from '../syntax/react.js';
import type {Tree} from '../syntax/tree.js';

/**
 * A mutation visits each join of branches once. Reached from the variable's old value first, an inner join is never
 * followed back to its new one. So the new value is linked to the old.
 */
export const objectInNestedBranch = defineRepair({
  name: 'object-in-nested-branch',
  explains: symptomIs('mutatedCache'),
  triggers: tree =>
    tree
      .inFunctions('AssignmentExpression')
      .filter(
        store =>
          store.operator === '=' && mayAllocate(store.right) && isInRender(tree, store) && joinsAfter(tree, store) > 1,
      ),
  rewrite: ({left, right}, tree) => replace(tree, right, opaque(tree, right, t.cloneNode(left as t.Identifier))),
});

function mayAllocate(node: t.Node): boolean {
  return (
    t.isArrayExpression(node) ||
    t.isObjectExpression(node) ||
    t.isNewExpression(node) ||
    (isCall(node) && !isOpaque(node))
  );
}

function joinsAfter(tree: Tree, store: t.AssignmentExpression): number {
  const binding = tree.bindingOf(store.left);
  if (!binding?.owner) return 0;
  return tree
    .ancestorsOf(store, binding.scope)
    .filter(at => t.isIfStatement(at) || t.isLoop(at) || t.isSwitchStatement(at) || t.isTryStatement(at)).length;
}
