import * as t from '@babel/types';
import {insertBefore, replace} from '../../../../syntax/edit.js';
import {findInFunctions, freshName} from '../../../../syntax/lookup.js';
import {namesIn} from '../../../../syntax/scope.js';
import {defineRepair} from '../../../repair.js';
import {isInRender} from '../analysis/react.js';
import {isValueUsed} from '../analysis/values.js';
import {anyBehaviour, symptomIs, withSign} from '../explains.js';
import {keep} from '../rewrites/keep.js';
import {canSpill, spillOperands} from '../rewrites/spill.js';
import {isInTryBlock} from '../analysis/try.js';

/**
 * When `[a, b] = pair` assigns both a variable that a memo block stores and another one, the compiler sends one of them
 * through a temporary, which it never declares. The repair destructures into new constants, and assigns from those.
 */
export const destructuringAssignment = defineRepair({
  name: 'destructuring-assignment',
  explains: withSign('undeclared temporary in a pattern', symptomIs('referenceError')),
  oneAtATime: true,
  triggers: assigningPatterns,
  rewrite: declareThenAssign,
});

/** The same bug inside a `try` block. There the ReferenceError is caught, so the bug can have any symptom. */
export const destructuringAssignmentInTry = defineRepair({
  name: 'destructuring-assignment-in-try',
  explains: withSign('undeclared temporary in a pattern', anyBehaviour),
  oneAtATime: true,
  triggers: file => assigningPatterns(file).filter(assignment => isInTryBlock(assignment)),
  rewrite: declareThenAssign,
});

function assigningPatterns(file: t.File): t.AssignmentExpression[] {
  return findInFunctions(file, 'AssignmentExpression').filter(node => {
    return (
      isFlatPattern(node.left) &&
      namesIn(node.left).length > 1 &&
      !isValueUsed(node) &&
      isInRender(node) &&
      canSpill(node)
    );
  });
}

function declareThenAssign(assignment: t.AssignmentExpression, file: t.File): void {
  const statement = spillOperands(file, assignment, undefined);
  const stores = namesIn(assignment.left).map(variable => {
    const part = freshName(file, 'part');
    replace(variable, t.identifier(part));
    return t.expressionStatement(t.assignmentExpression('=', variable, t.identifier(part)));
  });
  const pattern = assignment.left as t.ArrayPattern | t.ObjectPattern;
  // Babel declines a `try` block that ends in dead code.
  replace(assignment, keep());
  insertBefore(statement, [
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
