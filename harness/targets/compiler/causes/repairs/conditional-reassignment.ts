import * as t from '@babel/types';
import {badCache} from '../explains.js';
import {defineRepair} from '../repair.js';
import {namesIn} from '../syntax/bindings.js';
import {insertBefore, replace, siblingsOf} from '../syntax/edit.js';
import {isKeep, isKeepStatement, keepStatement} from '../syntax/keep.js';
import {isInRender} from '../syntax/react.js';
import type {Tree} from '../syntax/tree.js';

/**
 * A memo block stores each variable that it may assign, but depends on the old value only if it reads it. When the
 * assignment is skipped, the old value is what gets stored. So the block is made to read it.
 */
export const conditionalReassignment = defineRepair({
  name: 'conditional-reassignment',
  explains: badCache,
  triggers: tree =>
    tree.inFunctions('AssignmentExpression').filter(assignment => {
      const names = skippable(tree, assignment);
      return names.length > 0 && isInRender(tree, assignment) && !isReadFirst(tree, assignment, names);
    }),
  rewrite: (assignment, tree) => {
    const read = keepStatement(skippable(tree, assignment));
    const statement = statementFor(tree, assignment);
    if (statement) insertBefore(tree, statement, [read]);
    else replace(tree, assignment, t.sequenceExpression([read.expression, assignment]));
  },
});

/** The variables of an assignment that may keep an earlier value because it does not run. */
function skippable(tree: Tree, assignment: t.AssignmentExpression): t.Identifier[] {
  if (assignment.operator !== '=') return [];
  return namesIn(assignment.left).filter(name => {
    const binding = tree.bindingOf(name);
    return (
      !!binding?.owner &&
      binding.owner === tree.functionOf(name) &&
      tree.ancestorsOf(name, binding.scope).some(isBranching)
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

function statementFor(tree: Tree, assignment: t.Node): t.Statement | undefined {
  const holder = tree.ancestorsOf(assignment).find(at => t.isStatement(at) || isBranching(at));
  return t.isExpressionStatement(holder) || (t.isVariableDeclaration(holder) && siblingsOf(tree, holder).length > 0)
    ? holder
    : undefined;
}

function isReadFirst(tree: Tree, assignment: t.Node, names: t.Identifier[]): boolean {
  const statement = statementFor(tree, assignment);
  const parent = tree.parentOf(assignment);
  if (!statement) return t.isSequenceExpression(parent) && isKeep(parent.expressions[0]);
  const siblings = siblingsOf(tree, statement);
  return siblings.slice(0, siblings.indexOf(statement)).some(earlier => isKeepStatement(earlier, names));
}
