import * as t from '@babel/types';
import type {Change, Edit} from '../targets/types.js';
import type {Draft} from './draft.js';
import {isLog} from '../syntax/names.js';
import {bindingOf} from '../syntax/scope.js';
import {closest, contains, endOf, keyOf, nodesOf, parentOf, startOf} from '../syntax/tree.js';

/**
 * Removes `roots`, and each use of a name that they declare. A use takes with it the smallest part that its parent can
 * do without, such as a statement or a JSX child. Undefined if that would remove the entry point or a final `return`.
 */
export function removalWithUses(draft: Draft, ...roots: t.Node[]): Change | undefined {
  const removed = [...roots];
  for (const root of removed) {
    for (const node of nodesOf(root)) {
      const binding = bindingOf(node);
      if (binding?.identifier !== node) continue;
      for (const reference of binding.references) {
        if (removed.some(other => contains(other, reference))) continue;
        const part = closest(reference, isOptional);
        if (!part || draft.frame.has(part) || isResult(part)) return undefined;
        removed.push(part);
      }
    }
  }
  return removed.map(node => removalOf(draft, node));
}

/** Whether its parent makes sense without it. */
function isOptional(node: t.Node): boolean {
  const [key, parent] = [keyOf(node), parentOf(node)];
  if (t.isStatement(node)) return !t.isFor(parent) && !t.isExportDeclaration(parent);
  if (key === 'arguments') return isLog(parent);
  if (key === 'expressions') return t.isTemplateLiteral(parent);
  return key === 'children' || key === 'attributes' || key === 'elements' || key === 'properties';
}

/** The `return` that ends a function. */
export function isResult(node: t.Node): boolean {
  const block = parentOf(node);
  return (
    t.isReturnStatement(node) &&
    t.isBlockStatement(block) &&
    t.isFunction(parentOf(block)) &&
    block.body.at(-1) === node
  );
}

export function removalOf(draft: Draft, node: t.Node): Edit {
  const parent = parentOf(node);
  if (t.isTemplateLiteral(parent)) {
    const index = parent.expressions.indexOf(node as t.Expression);
    return {start: endOf(parent.quasis[index] as t.Node), end: startOf(parent.quasis[index + 1] as t.Node), text: ''};
  }
  // We leave a hole, so that the later elements of the pattern still get the same items.
  if (t.isArrayPattern(parent) && parent.elements.at(-1) !== node) return draft.replace(node, '');
  const siblings = t.isVariableDeclaration(parent) ? parent.declarations : undefined;
  if (parent && siblings?.length === 1) return draft.remove(parent);
  if (siblings?.at(-1) === node) return {start: endOf(siblings.at(-2) as t.Node), end: endOf(node), text: ''};
  return draft.remove(node);
}

/**
 * Groups nodes into levels: first those inside none of the others, then those inside one, and so on. The nodes of one
 * level never overlap.
 */
export function byDepth(nodes: readonly t.Node[]): t.Node[][] {
  const depths = new Map<t.Node, number>();
  const levels: t.Node[][] = [];
  for (const node of nodes) {
    const outer = closest(parentOf(node), ancestor => depths.has(ancestor));
    const depth = outer ? (depths.get(outer) ?? 0) + 1 : 0;
    depths.set(node, depth);
    (levels[depth] ??= []).push(node);
  }
  return levels;
}
