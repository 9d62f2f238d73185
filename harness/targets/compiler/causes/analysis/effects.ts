import * as t from '@babel/types';
import {findAll} from '../../../../syntax/lookup.js';
import {isCall, isMember, spelledCalleeName} from '../../../../syntax/names.js';
import {type Binding, bindingOf, type Scopes, scopesOf} from '../../../../syntax/scope.js';
import {runtimeChildrenOf} from '../../../../syntax/tree.js';
import {isInlined} from './react.js';
import {storedIn} from './values.js';

/** What evaluating an expression may do, with the functions that it calls. */
export interface Effects {
  /** Only variables that are assigned somewhere. */
  reads: Set<Binding>;
  writes: Set<Binding>;
  readsObjects: boolean;
  changesObjects: boolean;
  hasInlinedCall: boolean;
}

const CHANGING_CALL =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|next|exec|test|assign|log|dispatch|set([A-Z].*)?)$/;

const known = new WeakMap<Scopes, Map<t.Node, Effects>>();

export function effectsOf(file: t.File, node: t.Node): Effects {
  const byNode = known.get(scopesOf(file)) ?? new Map<t.Node, Effects>();
  const effects = byNode.get(node) ?? collectEffects(file, node);
  known.set(scopesOf(file), byNode.set(node, effects));
  return effects;
}

function collectEffects(file: t.File, root: t.Node): Effects {
  const effects: Effects = {
    reads: new Set(),
    writes: new Set(),
    readsObjects: false,
    changesObjects: false,
    hasInlinedCall: false,
  };
  const entered = new Set<t.Node>();
  const visit = (node: t.Node): void => {
    if (t.isFunction(node)) return;
    note(node, effects, node === root);
    runtimeChildrenOf(node).forEach(visit);
    for (const fn of functionsRunBy(file, node)) {
      if (entered.has(fn)) continue;
      entered.add(fn);
      effects.hasInlinedCall ||= isInlined(fn);
      runtimeChildrenOf(fn).forEach(visit);
    }
  };
  visit(root);
  return effects;
}

export function shareVariable(first: Effects, second: Effects): boolean {
  const disturbs = (writer: Effects, other: Effects): boolean =>
    [...writer.writes].some(binding => other.reads.has(binding) || other.writes.has(binding));
  return disturbs(first, second) || disturbs(second, first);
}

export function shareObjects(first: Effects, second: Effects): boolean {
  return (first.changesObjects && second.readsObjects) || (second.changesObjects && first.readsObjects);
}

function note(node: t.Node, effects: Effects, isRoot: boolean): void {
  const binding = bindingOf(node);
  if (t.isIdentifier(node) && binding?.writes.length && node !== binding.identifier) {
    // On its own, the `x` of `x += y` is only read.
    (binding.writes.includes(node) && !isRoot ? effects.writes : effects.reads).add(binding);
  }
  effects.readsObjects ||=
    isMember(node) || isCall(node) || t.isSpreadElement(node) || t.isNewExpression(node) || t.isTemplateLiteral(node);
  effects.changesObjects ||= isMember(targetOf(node)) || CHANGING_CALL.test(spelledCalleeName(node));
}

export function targetOf(node: t.Node): t.Node | undefined {
  if (t.isAssignmentExpression(node)) return node.left;
  return t.isUpdateExpression(node) || t.isUnaryExpression(node, {operator: 'delete'}) ? node.argument : undefined;
}

/** The callee and the callbacks of a call, where the program shows them. */
export function functionsRunBy(file: t.File, node: t.Node): t.Function[] {
  if (!isCall(node)) return [];
  const method = isMember(node.callee) ? spelledCalleeName(node) : '';
  const methods = findAll(file, 'ObjectMethod', 'ClassMethod').filter(({key}) => t.isIdentifier(key, {name: method}));
  const values = [node.callee, ...node.arguments].flatMap(part => {
    const binding = bindingOf(part);
    return binding ? storedIn(binding) : [part];
  });
  return [...methods, ...values.filter(value => t.isFunction(value))];
}
