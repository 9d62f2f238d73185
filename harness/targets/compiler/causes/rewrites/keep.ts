import * as t from '@babel/types';
import {moduleHelper} from '../../../../syntax/edit.js';

/**
 * `Boolean(...values)`. A compiler never removes the call, so it counts as a use of the values, and knows that it
 * changes none.
 */
export function keep(...values: t.Expression[]): t.CallExpression {
  return t.callExpression(t.identifier('Boolean'), values);
}

export function keepStatement(names: readonly t.Identifier[]): t.ExpressionStatement {
  return t.expressionStatement(keep(...names.map(({name}) => t.identifier(name))));
}

export function isKeep(node: t.Node | null | undefined): node is t.CallExpression {
  return t.isCallExpression(node) && t.isIdentifier(node.callee, {name: 'Boolean'});
}

export function isKeepStatement(node: t.Node | undefined, names: readonly t.Identifier[]): boolean {
  if (!t.isExpressionStatement(node) || !isKeep(node.expression)) return false;
  const kept = node.expression.arguments;
  return names.every(({name}) => kept.some(value => t.isIdentifier(value, {name})));
}

/**
 * `opaqueValue(...values)`, which returns the first. A compiler cannot see into it, and must assume that it changes and
 * links them all.
 */
export function opaque(file: t.File, ...values: t.Expression[]): t.CallExpression {
  return t.callExpression(moduleHelper(file, 'opaqueValue', 'value => value'), values);
}

export function isOpaque(node: t.Node | null | undefined): node is t.CallExpression {
  return t.isCallExpression(node) && t.isIdentifier(node.callee, {name: 'opaqueValue'});
}

/** An `if` that never holds, and that a compiler takes to depend on `inputs`. */
export function neverIf(inputs: readonly t.Expression[], body: t.Statement[]): t.IfStatement {
  return t.ifStatement(
    keep(t.booleanLiteral(false), ...inputs.map(input => t.cloneNode(input))),
    t.blockStatement(body),
  );
}

export function isNeverIf(node: t.Node | undefined): boolean {
  return t.isIfStatement(node) && isKeep(node.test) && t.isBooleanLiteral(node.test.arguments[0], {value: false});
}

export function selfAssignment({name}: t.Identifier): t.Statement {
  return t.expressionStatement(t.assignmentExpression('=', t.identifier(name), t.identifier(name)));
}
