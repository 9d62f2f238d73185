import * as t from '@babel/types';
import {isJsx, isMember} from '../../../syntax/names.js';
import {type Binding, bindingOf, scopesOf} from '../../../syntax/scope.js';
import {closest, nodesOf} from '../../../syntax/tree.js';

export interface Constant {
  binding: Binding;
  value: t.Expression;
}

/** The constants whose value is written out, and is used in more than one place. */
export function sharedConstants(file: t.File): Constant[] {
  return scopesOf(file).bindings.flatMap(binding => {
    const {declaration, identifier, references} = binding;
    const value = t.isVariableDeclarator(declaration, {id: identifier}) ? declaration.init : undefined;
    const uses = references.filter(use => t.isIdentifier(use) && !isChangedAt(use));
    return value && uses.length > 1 ? [{binding, value}] : [];
  });
}

/** The statements that put a constant inside itself, as `ring.next = {ring}` or `set.add(set)` do. */
export function cyclesOf(file: t.File): {statement: t.ExpressionStatement; constant: Binding; inner: t.Identifier[]}[] {
  scopesOf(file);
  return nodesOf(file).flatMap(statement => {
    if (!t.isExpressionStatement(statement)) return [];
    const {expression} = statement;
    const [target, ...given] = t.isAssignmentExpression(expression)
      ? [expression.left, expression.right]
      : t.isCallExpression(expression)
        ? [expression.callee, ...expression.arguments]
        : [];
    const constant = isMember(target) ? bindingOf(rootOf(target)) : undefined;
    const inner = given
      .flatMap(node => nodesOf(node))
      .filter(node => t.isIdentifier(node) && constant && bindingOf(node) === constant);
    return constant && inner.length > 0 ? [{statement, constant, inner: inner as t.Identifier[]}] : [];
  });
}

export function isElement({value}: Constant): boolean {
  return isJsx(value);
}

function rootOf(node: t.Node): t.Node {
  return isMember(node) ? rootOf(node.object) : node;
}

function isChangedAt(use: t.Node): boolean {
  const statement = closest(use, t.isExpressionStatement);
  return statement?.start === use.start;
}
