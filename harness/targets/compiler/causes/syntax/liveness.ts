import * as t from '@babel/types';
import {namesIn, type Binding} from './bindings.js';
import {isCall, isDependencyList, isInlined} from './react.js';
import type {Tree} from './tree.js';
import {isValueUsed} from './values.js';

/** Whether a compiler may remove every read of a variable, and so the variable. */
export function isUnused(tree: Tree, binding: Binding | undefined, asking = new Set<Binding>()): boolean {
  if (!binding?.owner) return false;
  if (asking.has(binding)) return true;
  asking.add(binding);
  return binding.reads.every(read => {
    const closures = tree.ancestorsOf(read, binding.owner).filter(at => t.isFunction(at));
    return [read, ...closures].some(node => mayBeRemoved(tree, node, asking));
  });
}

/** Whether nothing needs the value of an expression. */
export function mayBeRemoved(tree: Tree, node: t.Node, asking = new Set<Binding>()): boolean {
  const parent = tree.parentOf(node);
  const isInVain = (name: t.Node | null | undefined): boolean => isUnused(tree, tree.bindingOf(name), asking);
  if (!parent) return false;
  if (t.isFunctionDeclaration(node)) return isInVain(node.id);
  if (t.isExpression(node) && !isValueUsed(tree, node)) return true;
  if (t.isVariableDeclarator(parent)) return namesIn(parent.id).every(isInVain) || isOverwritten(tree, parent.id);
  if (t.isAssignmentExpression(parent)) {
    const isDeadStore =
      !t.isMemberExpression(parent.left) && (namesIn(parent.left).every(isInVain) || isOverwritten(tree, parent.left));
    return isDeadStore && mayBeRemoved(tree, parent, asking);
  }
  const fn = t.isFunction(parent) ? parent : t.isReturnStatement(parent) && tree.functionOf(parent);
  if (fn) return isInlined(tree, fn) && mayBeRemoved(tree, tree.parentOf(fn) as t.Node, asking);
  if (isCall(parent)) return isDependencyList(tree, node);
  return !needsOperands(parent) && mayBeRemoved(tree, parent, asking);
}

/** Whether the next thing that the source does with a variable is to assign it, or nothing. */
function isOverwritten(tree: Tree, name: t.Node): boolean {
  const binding = tree.bindingOf(name);
  if (!binding?.owner || binding.writes.length === 0) return false;
  const uses = tree.all('Identifier').filter(use => tree.bindingOf(use) === binding);
  const next = uses
    .slice(uses.indexOf(name as t.Identifier) + 1)
    .find(use => !tree.contains(tree.parentOf(name) as t.Node, use));
  if (!next) return true;
  const store = tree.parentOf(next) as t.Node;
  const isSkippable = tree
    .ancestorsOf(store)
    .some(at => t.isIfStatement(at) && !at.alternate && !tree.contains(at, name));
  return !isSkippable && !binding.reads.some(read => tree.contains(store, read));
}

function needsOperands(node: t.Node): boolean {
  return (
    t.isStatement(node) ||
    t.isNewExpression(node) ||
    t.isUpdateExpression(node) ||
    t.isUnaryExpression(node, {operator: 'delete'})
  );
}
