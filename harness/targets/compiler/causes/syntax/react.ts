import * as t from '@babel/types';
import {isCall, isMember} from '../../../../syntax/names.js';
import {FUNCTIONS} from './bindings.js';
import type {Tree} from './tree.js';

export {isCall, isMember};

/** `f` for both `f()` and `a.f()`. Empty for anything else. */
export function calleeName(node: t.Node | null | undefined): string {
  if (!isCall(node)) return '';
  const name = isMember(node.callee) && !node.callee.computed ? node.callee.property : node.callee;
  return t.isIdentifier(name) ? name.name : '';
}

export function isHookCall(node: t.Node | null | undefined): boolean {
  return /^use[A-Z0-9]/.test(calleeName(node));
}

/** That of `useMemo` or `useCallback`, which a compiler checks and then drops. */
export function isDependencyList(tree: Tree, node: t.Node | undefined): boolean {
  const call = node && tree.parentOf(node);
  return isCall(call) && /^use(Memo|Callback)$/.test(calleeName(call)) && call.arguments[1] === node;
}

/** Whether a compiler puts the body of this function in the place of its call. */
export function isInlined(tree: Tree, fn: t.Node): boolean {
  const call = tree.parentOf(fn);
  if (!t.isFunction(fn) || fn.params.length > 0 || !t.isCallExpression(call)) return false;
  return call.callee === fn ? call.arguments.length === 0 : calleeName(call) === 'useMemo';
}

/** The outermost component or hook around a node. Without one, the outermost function, which `all` mode compiles. */
export function componentOf(tree: Tree, node: t.Node): t.Function | undefined {
  const functions = tree.ancestorsOf(node).filter(ancestor => t.isFunction(ancestor));
  return functions.findLast(fn => isComponentOrHook(tree, fn)) ?? functions.at(-1);
}

/** Whether a node is part of the body of its component once calls are inlined, where memo blocks are made. */
export function isInRender(tree: Tree, node: t.Node): boolean {
  const component = componentOf(tree, node);
  return !!component && tree.ancestorsOf(node, component).every(at => !t.isFunction(at) || isInlined(tree, at));
}

function isComponentOrHook(tree: Tree, fn: t.Function): boolean {
  const parent = tree.parentOf(fn);
  const id = ('id' in fn && fn.id) || (t.isVariableDeclarator(parent) && parent.id);
  return (
    (id && t.isIdentifier(id) && /^([A-Z]|use[A-Z0-9])/.test(id.name)) || /^(memo|forwardRef)$/.test(calleeName(parent))
  );
}

/** False for the variables of the module and of a factory, which a compiler takes for globals. */
export function isInComponent(tree: Tree, declared: t.Identifier): boolean {
  const owner = tree.bindingOf(declared)?.owner;
  if (!owner) return false;
  const component = componentOf(tree, owner.body) ?? owner;
  const isFactory = (fn: t.Function): boolean =>
    tree.all(...FUNCTIONS).some(inner => tree.contains(fn, inner) && isComponentOrHook(tree, inner));
  return isComponentOrHook(tree, component) || !isFactory(component);
}
