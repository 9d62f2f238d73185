import * as t from '@babel/types';
import type {Repair} from '../../types.js';
import {defineRepair} from './repair.js';
import {namesIn} from './syntax/bindings.js';
import {blockBodyOf, insertBefore, replace, replaceStatement, siblingsOf} from './syntax/edit.js';
import {targetOf} from './syntax/effects.js';
import {keepStatement, opaque} from './syntax/keep.js';
import {isUnused, mayBeRemoved} from './syntax/liveness.js';
import {isCall, isDependencyList, isMember} from './syntax/react.js';
import type {Tree} from './syntax/tree.js';

/** Dead code elimination takes reads and destructuring for harmless. These repairs give their values a use. */
export function defineUnusedReadRepair(
  name: string,
  explains: Repair['explains'],
  applies: (tree: Tree, node: t.Node) => boolean,
): Repair {
  return defineRepair({
    name,
    explains,
    oneAtATime: true,
    triggers: tree => [...unusedReads(tree), ...unusedPatterns(tree)].filter(node => applies(tree, node)),
    rewrite: (node, tree) => (t.isExpression(node) ? keepRead(tree, node) : keepPattern(tree, node)),
  });
}

export function isInTryBlock(tree: Tree, node: t.Node): boolean {
  return tree.ancestorsOf(node).some(at => t.isTryStatement(at) && tree.contains(at.block, node));
}

function unusedReads(tree: Tree): t.Node[] {
  const reads = [
    ...tree.inFunctions('MemberExpression', 'OptionalMemberExpression').filter(member => isPlainRead(tree, member)),
    ...tree.inFunctions('BinaryExpression').filter(({operator}) => operator === 'in' || operator === 'instanceof'),
    ...tree.inFunctions('ArrayExpression').filter(({elements}) => elements.some(element => t.isSpreadElement(element))),
  ];
  return reads.filter(read => mayBeRemoved(tree, read) && !isDependencyList(tree, tree.parentOf(read)));
}

function isPlainRead(tree: Tree, member: t.Node): boolean {
  const parent = tree.parentOf(member);
  if (!parent || t.isPattern(parent) || t.isRestElement(parent) || targetOf(parent) === member) return false;
  if (t.isObjectPattern(tree.parentOf(parent))) return false;
  return (
    !(isCall(parent) && parent.callee === member) &&
    !(isMember(parent) && parent.object === member) &&
    !t.isTSNonNullExpression(parent)
  );
}

function keepRead(tree: Tree, read: t.Expression): void {
  replace(tree, read, opaque(tree, read));
}

function unusedPatterns(tree: Tree): t.Node[] {
  return tree.inFunctions('ObjectPattern', 'ArrayPattern').filter(pattern => {
    const names = namesIn(pattern);
    return names.length > 0 && names.every(name => isUnused(tree, tree.bindingOf(name))) && !!placeAfter(tree, pattern);
  });
}

function keepPattern(tree: Tree, pattern: t.Node): void {
  placeAfter(tree, pattern)?.(keepStatement(namesIn(pattern)));
}

/** How to add a statement that runs right after a pattern has bound its names. */
function placeAfter(tree: Tree, pattern: t.Node): ((added: t.Statement) => void) | undefined {
  const holder = tree.ancestorsOf(pattern).find(at => t.isStatement(at) || t.isFunction(at));
  if (t.isFunction(holder)) {
    const isParameter = holder.params.some(parameter => tree.contains(parameter, pattern));
    return isParameter ? added => blockBodyOf(tree, holder).body.unshift(added) : undefined;
  }
  if (!t.isStatement(holder)) return undefined;
  const loop = tree.parentOf(holder);
  if (t.isForXStatement(loop) && loop.left === holder) return added => insertBefore(tree, loop.body, [added]);
  return siblingsOf(tree, holder).length > 0 ? added => replaceStatement(tree, holder, [holder, added]) : undefined;
}
