import * as t from '@babel/types';
import {insertBefore, replace} from '../../../../syntax/edit.js';
import {findInFunctions, freshName} from '../../../../syntax/lookup.js';
import {namesIn} from '../../../../syntax/scope.js';
import {isInRender} from '../analysis/react.js';
import {isValueUsed} from '../analysis/values.js';
import {keep} from './keep.js';
import {canSpill, spillAssignment, spillOperands} from './spill.js';

/** The destructuring assignments of a render that write several variables. */
export function assigningPatterns(file: t.File): t.AssignmentExpression[] {
  return findInFunctions(file, 'AssignmentExpression').filter(node => {
    return isFlatPattern(node.left) && namesIn(node.left).length > 1 && isInRender(node) && canSpill(node);
  });
}

/** Destructures into new constants, and assigns from those. */
export function declareThenAssign(assignment: t.AssignmentExpression, file: t.File): void {
  // The next pass finds it again, as a statement.
  if (isValueUsed(assignment)) return spillAssignment(file, assignment);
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
