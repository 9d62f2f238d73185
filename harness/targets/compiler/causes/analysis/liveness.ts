import * as t from '@babel/types';
import {findAll} from '../../../../syntax/lookup.js';
import {isCall} from '../../../../syntax/names.js';
import {type Binding, bindingOf, namesIn} from '../../../../syntax/scope.js';
import {ancestorsOf, functionAround, parentOf, subtreeHas} from '../../../../syntax/tree.js';
import {isDependencyList, isInlined} from './react.js';
import {isValueUsed} from './values.js';

/** Whether a compiler may remove every read of a variable, and so the variable. */
export function isUnused(file: t.File, binding: Binding | undefined, asking = new Set<Binding>()): boolean {
  if (!binding?.owner) return false;
  if (asking.has(binding)) return true;
  asking.add(binding);
  return binding.reads.every(read => {
    const closures = ancestorsOf(read, binding.owner).filter(at => t.isFunction(at));
    return [read, ...closures].some(node => mayBeRemoved(file, node, asking));
  });
}

/** Whether nothing needs the value of an expression. */
export function mayBeRemoved(file: t.File, node: t.Node, asking = new Set<Binding>()): boolean {
  const parent = parentOf(node);
  const isInVain = (name: t.Node | null | undefined): boolean => isUnused(file, bindingOf(name), asking);
  if (!parent) return false;
  if (t.isFunctionDeclaration(node)) return isInVain(node.id);
  if (t.isExpression(node) && !isValueUsed(node)) return true;
  if (t.isVariableDeclarator(parent)) return namesIn(parent.id).every(isInVain) || isOverwritten(file, parent.id);
  if (t.isAssignmentExpression(parent)) {
    const isDeadStore =
      !t.isMemberExpression(parent.left) && (namesIn(parent.left).every(isInVain) || isOverwritten(file, parent.left));
    return isDeadStore && mayBeRemoved(file, parent, asking);
  }
  const fn = t.isFunction(parent) ? parent : t.isReturnStatement(parent) && functionAround(parent);
  if (fn) return isInlined(fn) && mayBeRemoved(file, parentOf(fn) as t.Node, asking);
  if (isCall(parent)) return isDependencyList(node);
  return !needsOperands(parent) && mayBeRemoved(file, parent, asking);
}

/** Whether the next thing that the source does with a variable is to assign it, or nothing. */
function isOverwritten(file: t.File, name: t.Node): boolean {
  const binding = bindingOf(name);
  if (!binding?.owner || binding.writes.length === 0) return false;
  const uses = findAll(file, 'Identifier').filter(use => bindingOf(use) === binding);
  const next = uses
    .slice(uses.indexOf(name as t.Identifier) + 1)
    .find(use => !subtreeHas(parentOf(name) as t.Node, use));
  if (!next) return true;
  const store = parentOf(next) as t.Node;
  const isSkippable = ancestorsOf(store).some(at => t.isIfStatement(at) && !at.alternate && !subtreeHas(at, name));
  return !isSkippable && !binding.reads.some(read => subtreeHas(store, read));
}

function needsOperands(node: t.Node): boolean {
  return (
    t.isStatement(node) ||
    t.isNewExpression(node) ||
    t.isUpdateExpression(node) ||
    t.isUnaryExpression(node, {operator: 'delete'})
  );
}
