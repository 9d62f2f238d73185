import * as t from '@babel/types';
import {findAll} from '../../../../syntax/lookup.js';
import {isCall, isComponentName, isOrderedHookName, spelledCalleeName} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {ancestorsOf, parentOf, subtreeHas} from '../../../../syntax/tree.js';

export function isOrderedHookCall(node: t.Node | null | undefined): boolean {
  return isOrderedHookName(spelledCalleeName(node));
}

/** That of `useMemo` or `useCallback`, which a compiler checks and then drops. */
export function isDependencyList(node: t.Node | undefined): boolean {
  const call = node && parentOf(node);
  return isCall(call) && /^use(Memo|Callback)$/.test(spelledCalleeName(call)) && call.arguments[1] === node;
}

/** Whether a compiler puts the body of this function in the place of its call. */
export function isInlined(fn: t.Node): boolean {
  const call = parentOf(fn);
  if (!t.isFunction(fn) || fn.params.length > 0 || !t.isCallExpression(call)) return false;
  return call.callee === fn ? call.arguments.length === 0 : spelledCalleeName(call) === 'useMemo';
}

/** The outermost component or hook around a node. Without one, the outermost function, which `all` mode compiles. */
export function compiledFunctionAround(node: t.Node): t.Function | undefined {
  const functions = ancestorsOf(node).filter(ancestor => t.isFunction(ancestor));
  return functions.findLast(fn => isComponentOrHook(fn)) ?? functions.at(-1);
}

/** Whether a node is part of the body of its component once calls are inlined, where memo blocks are made. */
export function isInRender(node: t.Node): boolean {
  const component = compiledFunctionAround(node);
  return !!component && ancestorsOf(node, component).every(at => !t.isFunction(at) || isInlined(at));
}

function isComponentOrHook(fn: t.Function): boolean {
  const parent = parentOf(fn);
  const id = ('id' in fn && fn.id) || (t.isVariableDeclarator(parent) && parent.id);
  return (
    (id && t.isIdentifier(id) && (isComponentName(id.name) || isOrderedHookName(id.name))) ||
    /^(memo|forwardRef)$/.test(spelledCalleeName(parent))
  );
}

/** False for the variables of the module and of a factory, which a compiler takes for globals. */
export function isInComponent(file: t.File, declared: t.Identifier): boolean {
  const owner = bindingOf(declared)?.owner;
  if (!owner) return false;
  const component = compiledFunctionAround(owner.body) ?? owner;
  const isFactory = (fn: t.Function): boolean =>
    findAll(file, 'FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression', 'ObjectMethod').some(
      inner => subtreeHas(fn, inner) && isComponentOrHook(inner),
    );
  return isComponentOrHook(component) || !isFactory(component);
}
