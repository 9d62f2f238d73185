import * as t from '@babel/types';
import {withoutTypes} from '../../../../case/parse.js';
import {isTypeWrapper} from '../../../../syntax/names.js';
import {type Binding, bindingOf} from '../../../../syntax/scope.js';
import {parentOf, returnedBy} from '../../../../syntax/tree.js';
import {isInlined} from './react.js';

/** `a` in `a.b[c].d`. */
export function rootOf(node: t.Node): t.Node {
  const bare = withoutTypes(node);
  return t.isMemberExpression(bare) || t.isOptionalMemberExpression(bare) ? rootOf(bare.object) : bare;
}

/** What is stored in a variable as a whole: by its declaration, and by each `=`. */
export function storedIn(binding: Binding): t.Node[] {
  return [binding.identifier, ...binding.writes].flatMap((name): t.Node[] => {
    const parent = parentOf(name);
    if (t.isVariableDeclarator(parent) && parent.init) return [parent.init];
    if (t.isFunctionDeclaration(parent) && parent.id === name) return [parent];
    return t.isAssignmentExpression(parent, {operator: '='}) ? [parent.right] : [];
  });
}

/** The expressions whose value this one may have, followed through local variables, branches and inlined calls. */
export function sourcesOf(node: t.Node, seen = new Set<Binding>()): t.Node[] {
  const binding = bindingOf(node);
  if (binding?.owner && seen.has(binding)) return [];
  const next = binding?.owner ? storedIn(binding) : resultsOf(node);
  if (binding) seen.add(binding);
  return next.length === 0 ? [node] : next.flatMap(value => sourcesOf(value, seen));
}

/** The parts of an expression that may be its value. */
export function resultsOf(node: t.Node): t.Node[] {
  if (isTypeWrapper(node)) return [node.expression];
  if (t.isConditionalExpression(node)) return [node.consequent, node.alternate];
  if (t.isLogicalExpression(node)) return [node.left, node.right];
  if (t.isSequenceExpression(node)) return node.expressions.slice(-1);
  if (t.isAssignmentExpression(node, {operator: '='})) return [node.right];
  const fn = t.isCallExpression(node) && [node.callee, node.arguments[0]].find(part => part && isInlined(part));
  return fn && t.isFunction(fn) ? returnedBy(fn) : [];
}

/** False where the value is dropped: as a statement, before a comma, or as the update of a `for`. */
export function isValueUsed(node: t.Node): boolean {
  const parent = parentOf(node);
  if (t.isSequenceExpression(parent)) return parent.expressions.at(-1) === node && isValueUsed(parent);
  return !t.isExpressionStatement(parent) && !(t.isForStatement(parent) && parent.update === node);
}
