import * as t from '@babel/types';
import {calleeName, functionName, hookName, isCall, isComponentName} from '../../../syntax/names.js';
import {type Binding, bindingOf, scopesOf} from '../../../syntax/scope.js';
import {functionAround, nodesOf} from '../../../syntax/tree.js';

/**
 * An external store must tell its subscribers of each change, or what the page shows depends on when React happens to
 * render. This knows the usual shape: `subscribe` adds its listener to a collection, and whatever assigns calls those.
 */
export function silentStores(file: t.File): string[] {
  const readers = nodesOf(file)
    .filter(isCall)
    .filter(call => hookName(call) === 'useSyncExternalStore');
  if (readers.length === 0) return [];
  const changing = scopesOf(file).bindings.filter(isStoreValue);
  if (changing.length === 0) return [];
  const deaf = readers.filter(({arguments: [subscribe, read]}) => t.isFunction(subscribe) && !isConstant(read));
  const silent = changing.flatMap(({writes}) => writes).filter(write => !notifies(functionAround(write)));
  return [...deaf, ...silent].map(() => 'a store changes without telling its readers');
}

function isStoreValue({owner, writes}: Binding): boolean {
  const isOfComponent = owner !== undefined && isComponentName(functionName(owner));
  return !isOfComponent && writes.some(write => functionAround(write) !== owner);
}

function isConstant(read: t.Node | undefined): boolean {
  return t.isArrowFunctionExpression(read) && t.isLiteral(read.body);
}

function notifies(writer: t.Function | undefined): boolean {
  const nodes = writer ? nodesOf(writer) : [];
  return (
    nodes.some(node => isCall(node) && t.isIdentifier(node.callee)) &&
    nodes.some(node => bindingOf(node)?.references.some(collectsListener))
  );
}

/** Whether this mention of a collection stands in a function that puts its parameter in. */
function collectsListener(mention: t.Node): boolean {
  const subscribe = functionAround(mention);
  const listener = bindingOf(subscribe?.params[0]);
  const isAdded = (node: t.Node): boolean =>
    isCall(node) && /^(?:add|push)$/.test(calleeName(node) ?? '') && bindingOf(node.arguments[0]) === listener;
  return subscribe !== undefined && listener !== undefined && nodesOf(subscribe).some(isAdded);
}
