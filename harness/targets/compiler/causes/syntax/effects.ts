import * as t from '@babel/types';
import type {Binding} from './bindings.js';
import {calleeName, isCall, isInlined, isMember} from './react.js';
import {childrenOf, type Tree} from './tree.js';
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

const known = new WeakMap<Tree, Map<t.Node, Effects>>();

export function effectsOf(tree: Tree, node: t.Node): Effects {
  const byNode = known.get(tree) ?? new Map<t.Node, Effects>();
  const effects = byNode.get(node) ?? collectEffects(tree, node);
  known.set(tree, byNode.set(node, effects));
  return effects;
}

function collectEffects(tree: Tree, root: t.Node): Effects {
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
    note(tree, node, effects, node === root);
    childrenOf(node).forEach(visit);
    for (const fn of functionsRunBy(tree, node)) {
      if (entered.has(fn)) continue;
      entered.add(fn);
      effects.hasInlinedCall ||= isInlined(tree, fn);
      childrenOf(fn).forEach(visit);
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

function note(tree: Tree, node: t.Node, effects: Effects, isRoot: boolean): void {
  const binding = tree.bindingOf(node);
  if (t.isIdentifier(node) && binding?.writes.length && node !== binding.identifier) {
    // On its own, the `x` of `x += y` is only read.
    (binding.writes.includes(node) && !isRoot ? effects.writes : effects.reads).add(binding);
  }
  effects.readsObjects ||=
    isMember(node) || isCall(node) || t.isSpreadElement(node) || t.isNewExpression(node) || t.isTemplateLiteral(node);
  effects.changesObjects ||= isMember(targetOf(node)) || CHANGING_CALL.test(calleeName(node));
}

export function targetOf(node: t.Node): t.Node | undefined {
  if (t.isAssignmentExpression(node)) return node.left;
  return t.isUpdateExpression(node) || t.isUnaryExpression(node, {operator: 'delete'}) ? node.argument : undefined;
}

/** The callee and the callbacks of a call, where the program shows them. */
export function functionsRunBy(tree: Tree, node: t.Node): t.Function[] {
  if (!isCall(node)) return [];
  const method = isMember(node.callee) ? calleeName(node) : '';
  const methods = tree.all('ObjectMethod', 'ClassMethod').filter(({key}) => t.isIdentifier(key, {name: method}));
  const values = [node.callee, ...node.arguments].flatMap(part => {
    const binding = tree.bindingOf(part);
    return binding ? storedIn(tree, binding) : [part];
  });
  return [...methods, ...values.filter(value => t.isFunction(value))];
}
