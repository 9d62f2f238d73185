import * as t from '@babel/types';
import {ancestorsOf, runtimeChildrenOf, subtreeHas} from '../../../../syntax/tree.js';
import {isInlined} from './react.js';

/** The `try` statements whose `try` blocks hold a node, nearest first. */
export function triesAround(node: t.Node): t.TryStatement[] {
  return ancestorsOf(node)
    .filter(at => t.isTryStatement(at))
    .filter(({block}) => subtreeHas(block, node));
}

export function isInTryBlock(node: t.Node): boolean {
  return triesAround(node).length > 0;
}

/** Whether dead code elimination may leave nothing in a `try` block. It never removes a call. */
export function mayBeEmptied({block}: t.TryStatement): boolean {
  return !block.body.some(statement => alwaysCalls(statement));
}

function alwaysCalls(node: t.Node): boolean {
  if (t.isCallExpression(node)) return !isInlined(node.callee);
  if (t.isIfStatement(node)) return alwaysCalls(node.test);
  return !t.isFunction(node) && runtimeChildrenOf(node).some(child => alwaysCalls(child));
}

/** Whether code has more than one path for a compiler: it holds a branch, a loop or a call that is inlined. */
export function hasBranches(node: t.Node): boolean {
  if (t.isFunction(node)) return isInlined(node);
  const branches =
    t.isConditional(node) ||
    t.isLogicalExpression(node) ||
    t.isOptionalMemberExpression(node) ||
    t.isOptionalCallExpression(node) ||
    t.isTryStatement(node) ||
    t.isSwitchStatement(node) ||
    t.isLabeledStatement(node) ||
    t.isLoop(node);
  return branches || runtimeChildrenOf(node).some(child => hasBranches(child));
}
