import * as t from '@babel/types';
import {anyBehaviour, symptomIs} from '../explains.js';
import {defineRepair} from '../repair.js';
import {namesIn} from '../syntax/bindings.js';
import {insertBefore, replace} from '../syntax/edit.js';
import {keep} from '../syntax/keep.js';
import {isInRender} from '../syntax/react.js';
import {canSpill, spillOperands} from '../syntax/spill.js';
import type {Tree} from '../syntax/tree.js';
import {isValueUsed} from '../syntax/values.js';
import {isInTryBlock} from '../unused-read-repair.js';

/**
 * A pattern that binds both an output of a memo block and another variable goes through a temporary. If the pattern
 * assigns and does not declare, nothing declares that temporary.
 */
export const destructuringAssignment = defineRepair({
  name: 'destructuring-assignment',
  explains: symptomIs('referenceError'),
  oneAtATime: true,
  triggers: assigningPatterns,
  rewrite: declareThenAssign,
});

/** There the error is caught, so it can show in any way. */
export const destructuringAssignmentInTry = defineRepair({
  name: 'destructuring-assignment-in-try',
  explains: anyBehaviour,
  oneAtATime: true,
  triggers: tree => assigningPatterns(tree).filter(assignment => isInTryBlock(tree, assignment)),
  rewrite: declareThenAssign,
});

function assigningPatterns(tree: Tree): t.AssignmentExpression[] {
  return tree.inFunctions('AssignmentExpression').filter(node => {
    return (
      isFlatPattern(node.left) &&
      namesIn(node.left).length > 1 &&
      !isValueUsed(tree, node) &&
      isInRender(tree, node) &&
      canSpill(tree, node)
    );
  });
}

function declareThenAssign(assignment: t.AssignmentExpression, tree: Tree): void {
  const statement = spillOperands(tree, assignment, undefined);
  const stores = namesIn(assignment.left).map(variable => {
    const part = tree.freshName('part');
    replace(tree, variable, t.identifier(part));
    return t.expressionStatement(t.assignmentExpression('=', variable, t.identifier(part)));
  });
  const pattern = assignment.left as t.ArrayPattern | t.ObjectPattern;
  // Babel declines a `try` block that ends in dead code.
  replace(tree, assignment, keep());
  insertBefore(tree, statement, [
    t.variableDeclaration('const', [t.variableDeclarator(pattern, assignment.right)]),
    ...stores,
  ]);
}

function isFlatPattern(pattern: t.Node): boolean {
  if (t.isArrayPattern(pattern)) return pattern.elements.every(element => !element || t.isIdentifier(element));
  return (
    t.isObjectPattern(pattern) &&
    pattern.properties.every(property => t.isObjectProperty(property) && t.isIdentifier(property.value))
  );
}
