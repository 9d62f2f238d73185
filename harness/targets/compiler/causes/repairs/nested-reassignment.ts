import * as t from '@babel/types';
import {badCache} from '../explains.js';
import {defineRepair} from '../repair.js';
import type {Binding} from '../syntax/bindings.js';
import {insertBefore} from '../syntax/edit.js';
import {effectsOf} from '../syntax/effects.js';
import {selfAssignment} from '../syntax/keep.js';
import {isInRender} from '../syntax/react.js';
import type {Tree} from '../syntax/tree.js';

/**
 * An assignment is recorded on the innermost memo block only. An outer block lasts until the last change to its
 * object, so the variable is assigned once more before each later change.
 */
export const nestedReassignment = defineRepair({
  name: 'nested-reassignment',
  explains: badCache,
  triggers: tree =>
    tree.bindings
      .filter(({writes, identifier}) => writes.length > 0 && isInRender(tree, identifier))
      .flatMap(binding =>
        changesAfterAssignment(tree, binding).map(statement => ({statement, name: binding.identifier})),
      ),
  rewrite: ({statement, name}, tree) => insertBefore(tree, statement, [selfAssignment(name)]),
});

function changesAfterAssignment(tree: Tree, {scope, owner, writes, identifier}: Binding): t.Statement[] {
  const block = t.isFunction(scope) ? scope.body : scope;
  if (!t.isBlockStatement(block) || writes.some(write => tree.functionOf(write) !== owner)) return [];
  const first = block.body.findIndex(statement => writes.some(write => tree.contains(statement, write)));
  return block.body.filter((statement, index) => {
    if (
      first < 0 ||
      index <= first ||
      !t.isExpressionStatement(statement) ||
      !effectsOf(tree, statement).changesObjects
    )
      return false;
    const before = block.body.slice(0, index);
    const assignments = before.slice(before.findLastIndex(earlier => !isSelfAssignment(earlier)) + 1);
    return !assignments.some(earlier => t.isNodesEquivalent(earlier, selfAssignment(identifier)));
  });
}

function isSelfAssignment(statement: t.Statement): boolean {
  const assignment = t.isExpressionStatement(statement) ? statement.expression : undefined;
  return t.isAssignmentExpression(assignment) && t.isNodesEquivalent(assignment.left, assignment.right);
}
