import * as t from '@babel/types';
import {insertBefore, replace, siblingsOf} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {bindingOf, namesIn} from '../../../../syntax/scope.js';
import {ancestorsOf, functionAround, parentOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {isInRender} from '../analysis/react.js';
import {badCache, withSign} from '../explains.js';
import {isKeep, isKeepStatement, keepStatement} from '../rewrites/keep.js';

/**
 * A memo block that holds `if (a) x = 1` stores `x` and restores it on a cache hit. When `a` is false, what it stores
 * is the value that `x` had before, on which the block does not depend. So a later render gets that old value back. The
 * repair reads `x` just before the assignment, which makes it a dependency.
 */
export const conditionalReassignment = defineRepair({
  name: 'conditional-reassignment',
  explains: withSign('old value stored', badCache),
  triggers: file =>
    findInFunctions(file, 'AssignmentExpression').filter(assignment => {
      const names = skippable(assignment);
      return names.length > 0 && isInRender(assignment) && !isReadFirst(assignment, names);
    }),
  rewrite: assignment => {
    const read = keepStatement(skippable(assignment));
    const statement = statementFor(assignment);
    if (statement) insertBefore(statement, [read]);
    else replace(assignment, t.sequenceExpression([read.expression, assignment]));
  },
});

/** The variables of an assignment that may keep an earlier value because it does not run. */
function skippable(assignment: t.AssignmentExpression): t.Identifier[] {
  if (assignment.operator !== '=') return [];
  return namesIn(assignment.left).filter(name => {
    const binding = bindingOf(name);
    return (
      !!binding?.owner && binding.owner === functionAround(name) && ancestorsOf(name, binding.scope).some(isBranching)
    );
  });
}

function isBranching(node: t.Node): boolean {
  return (
    t.isConditional(node) ||
    t.isLogicalExpression(node) ||
    t.isLoop(node) ||
    t.isSwitchCase(node) ||
    t.isTryStatement(node) ||
    t.isLabeledStatement(node) ||
    t.isOptionalCallExpression(node)
  );
}

function statementFor(assignment: t.Node): t.Statement | undefined {
  const holder = ancestorsOf(assignment).find(at => t.isStatement(at) || isBranching(at));
  return t.isExpressionStatement(holder) || (t.isVariableDeclaration(holder) && siblingsOf(holder).length > 0)
    ? holder
    : undefined;
}

function isReadFirst(assignment: t.Node, names: t.Identifier[]): boolean {
  const statement = statementFor(assignment);
  const parent = parentOf(assignment);
  if (!statement) return t.isSequenceExpression(parent) && isKeep(parent.expressions[0]);
  const siblings = siblingsOf(statement);
  return siblings.slice(0, siblings.indexOf(statement)).some(earlier => isKeepStatement(earlier, names));
}
