import * as t from '@babel/types';
import {anyBehaviour, checkIs, eitherOf} from '../explains.js';
import {defineRepair} from '../repair.js';
import {keepStatement} from '../syntax/keep.js';
import {isInlined} from '../syntax/react.js';
import {childrenOf, type Tree} from '../syntax/tree.js';

/** When dead code elimination empties a `try` block, its `catch` block is cut out of the graph with what follows it. */
export const emptyTry = defineRepair({
  name: 'empty-try',
  explains: eitherOf(anyBehaviour, checkIs('crash')),
  triggers: tree =>
    tree.inFunctions('TryStatement').filter(({block}) => !block.body.some(statement => alwaysCalls(tree, statement))),
  rewrite: ({block}) => block.body.unshift(keepStatement([])),
});

function alwaysCalls(tree: Tree, node: t.Node): boolean {
  if (t.isCallExpression(node)) return !isInlined(tree, node.callee);
  if (t.isIfStatement(node)) return alwaysCalls(tree, node.test);
  return !t.isFunction(node) && childrenOf(node).some(child => alwaysCalls(tree, child));
}
