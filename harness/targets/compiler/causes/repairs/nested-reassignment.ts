import * as t from '@babel/types';
import {insertBefore} from '../../../../syntax/edit.js';
import {variablesOf} from '../../../../syntax/lookup.js';
import type {Binding} from '../../../../syntax/scope.js';
import {functionAround, subtreeHas} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {effectsOf} from '../analysis/effects.js';
import {isInRender} from '../analysis/react.js';
import {badCache, withSign} from '../explains.js';
import {selfAssignment} from '../rewrites/keep.js';

/**
 * When memo blocks are nested, only the innermost restores a variable that it assigns. A cache hit of the outer block
 * then loses the assignment. The outer block lasts until the last change to its object, so the repair puts `x = x`
 * before each later change, where the outer block sees it.
 */
export const nestedReassignment = defineRepair({
  name: 'nested-reassignment',
  explains: withSign('nested assignment not restored', badCache),
  triggers: file =>
    variablesOf(file)
      .filter(({writes, identifier}) => writes.length > 0 && isInRender(identifier))
      .flatMap(binding =>
        changesAfterAssignment(file, binding).map(statement => ({statement, name: binding.identifier})),
      ),
  rewrite: ({statement, name}) => insertBefore(statement, [selfAssignment(name)]),
});

function changesAfterAssignment(file: t.File, {scope, owner, reads, writes, identifier}: Binding): t.Statement[] {
  const block = t.isFunction(scope) ? scope.body : scope;
  if (!t.isBlockStatement(block) || writes.some(write => functionAround(write) !== owner)) return [];
  const first = block.body.findIndex(statement => writes.some(write => subtreeHas(statement, write)));
  return block.body.filter((statement, index) => {
    if (
      first < 0 ||
      index <= first ||
      !t.isExpressionStatement(statement) ||
      !effectsOf(file, statement).changesObjects
    )
      return false;
    const before = block.body.slice(0, index);
    // Once a hook or an element has a closure over the variable, the compiler declines a function that assigns it.
    if (reads.some(read => functionAround(read) !== owner && before.some(earlier => subtreeHas(earlier, read)))) {
      return false;
    }
    const assignments = before.slice(before.findLastIndex(earlier => !isSelfAssignment(earlier)) + 1);
    return !assignments.some(earlier => t.isNodesEquivalent(earlier, selfAssignment(identifier)));
  });
}

function isSelfAssignment(statement: t.Statement): boolean {
  const assignment = t.isExpressionStatement(statement) ? statement.expression : undefined;
  return t.isAssignmentExpression(assignment) && t.isNodesEquivalent(assignment.left, assignment.right);
}
