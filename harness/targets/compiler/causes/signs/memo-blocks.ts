import * as t from '@babel/types';
import {findAll} from '../../../../syntax/lookup.js';
import {type Binding, bindingOf} from '../../../../syntax/scope.js';
import {nodesOf} from '../../../../syntax/tree.js';

/** `if ($[0] !== a) { …; $[0] = a; $[1] = x; } else { x = $[1]; }` in compiled code. */
export interface MemoBlock {
  /** What runs on a cache miss. */
  body: t.Statement;
  /** The variables that its test reads: `a`. */
  dependencies: Binding[];
  /** The variables that a cache hit restores: `x`. */
  restored: Binding[];
}

export function memoBlocksOf(output: t.File): MemoBlock[] {
  return findAll(output, 'IfStatement').flatMap(({test, consequent, alternate}) => {
    const keys = keysOf(test);
    if (!keys) return [];
    const restores = alternate ? nodesOf(alternate).filter(node => t.isAssignmentExpression(node)) : [];
    return {
      body: consequent,
      dependencies: keys.flatMap(key => nodesOf(key).flatMap(node => bindingOf(node) ?? [])),
      restored: restores.flatMap(({left}) => bindingOf(left) ?? []),
    };
  });
}

/** What a test compares with the slots of the cache. Undefined for any other test. */
function keysOf(test: t.Node): t.Node[] | undefined {
  if (t.isLogicalExpression(test)) {
    const [left, right] = [keysOf(test.left), keysOf(test.right)];
    return left && right && [...left, ...right];
  }
  return t.isBinaryExpression(test) && isCacheSlot(test.left) ? [test.right] : undefined;
}

/** Back ends name the cache and the function that makes it in their own ways, so this goes by the shape: `c(3)[0]`. */
function isCacheSlot(node: t.Node): boolean {
  if (!t.isMemberExpression(node) || !t.isNumericLiteral(node.property)) return false;
  const declaration = bindingOf(node.object)?.declaration;
  const call = t.isVariableDeclarator(declaration) ? declaration.init : undefined;
  return t.isCallExpression(call) && t.isNumericLiteral(call.arguments[0]) && bindingOf(call.callee)?.kind === 'import';
}
