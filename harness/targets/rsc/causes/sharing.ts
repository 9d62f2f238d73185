import * as t from '@babel/types';
import {replace} from '../../../syntax/edit.js';
import {isJsx, isMember} from '../../../syntax/names.js';
import {type Binding, bindingOf, scopesOf} from '../../../syntax/scope.js';
import {closest, keyOf, nodesOf, parentOf} from '../../../syntax/tree.js';

export interface Constant {
  binding: Binding;
  value: t.Expression;
}

/** A statement that puts something inside a constant, as `ring.next = other` or `set.add(other)` does. */
export interface Store {
  statement: t.ExpressionStatement;
  into: Constant;
  given: t.Node[];
}

function constantOf(binding: Binding | undefined): Constant | undefined {
  const {declaration, identifier} = binding ?? {};
  const value = t.isVariableDeclarator(declaration, {id: identifier}) ? declaration.init : undefined;
  return binding && value ? {binding, value} : undefined;
}

/** The constants whose value is written out, and is used in more than one place. */
export function sharedConstants(file: t.File): Constant[] {
  return scopesOf(file).bindings.flatMap(binding => {
    const uses = binding.references.filter(
      use => t.isIdentifier(use) && closest(use, t.isExpressionStatement)?.start !== use.start,
    );
    return (uses.length > 1 && constantOf(binding)) || [];
  });
}

export function isElement({value}: Constant): boolean {
  return isJsx(value);
}

function storesOf(file: t.File): Store[] {
  scopesOf(file);
  return nodesOf(file).flatMap(statement => {
    if (!t.isExpressionStatement(statement)) return [];
    const {expression: change} = statement;
    const [target, ...given] = t.isAssignmentExpression(change)
      ? [change.left, change.right]
      : t.isCallExpression(change)
        ? [change.callee, ...change.arguments]
        : [];
    const into = isMember(target) ? constantOf(bindingOf(rootOf(target))) : undefined;
    return into ? [{statement, into, given}] : [];
  });
}

/** The stores that close a cycle. */
export function cyclesOf(file: t.File): Store[] {
  return storesOf(file).filter(({into, given}) => given.some(node => reachedFrom(node, file).includes(into.value)));
}

/** The code that may go into the value of `start`: its own, and that of the constants and functions that it names. */
export function reachedFrom(start: t.Node, file: t.File): t.Node[] {
  const stores = storesOf(file);
  const roots = new Set([start]);
  for (const root of roots) {
    for (const binding of nodesOf(root).flatMap(node => bindingOf(node) ?? [])) {
      if (binding.kind !== 'parameter') roots.add(constantOf(binding)?.value ?? binding.declaration);
      for (const {into, given} of stores) if (into.binding === binding) given.forEach(node => roots.add(node));
    }
  }
  return [...new Set([...roots].flatMap(root => nodesOf(root)))];
}

function rootOf(node: t.Node): t.Node {
  return isMember(node) ? rootOf(node.object) : node;
}

/** The shared constants that are no object or array themselves, and whose value names something for which `isLate` holds. */
export function sharedLateValues(file: t.File, isLate: (name: t.Identifier) => boolean): Constant[] {
  return sharedConstants(file).filter(
    ({binding, value}) =>
      !t.isObjectExpression(value) &&
      !t.isArrayExpression(value) &&
      !isJsx(value) &&
      reachedFrom(binding.identifier, file).some(node => t.isIdentifier(node) && isLate(node)),
  );
}

/** Puts each use of a constant inside one object, which is there at once, so that a reference can point at that. */
export function box({binding, value}: Constant): void {
  for (const use of binding.references) {
    const owner = parentOf(use);
    const isChild = t.isJSXExpressionContainer(owner) && keyOf(owner) === 'children';
    // These uses need the value itself.
    if (isChild || (t.isMemberExpression(owner) && keyOf(use) === 'object'))
      replace(use, t.memberExpression(t.identifier(binding.name), t.identifier('inner')));
  }
  replace(value, t.objectExpression([t.objectProperty(t.identifier('inner'), t.cloneNode(value))]));
}
