import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replace} from '../syntax/edit.js';
import {opaque} from '../syntax/keep.js';
import {isInComponent} from '../syntax/react.js';
import type {Tree} from '../syntax/tree.js';
import {resultsOf} from '../syntax/values.js';

/** Constant propagation takes every variable from outside the component for a constant, and reads it again at each use. */
export const moduleVariableCopy = defineRepair({
  name: 'module-variable-copy',
  explains: anyBehaviour,
  triggers: tree =>
    tree.bindings
      .filter(({identifier, writes}) => writes.length > 0 && !isInComponent(tree, identifier))
      .flatMap(({reads}) => reads.filter(read => t.isIdentifier(read)))
      .filter(read => isCopied(tree, read)),
  rewrite: (read, tree) => replace(tree, read, opaque(tree, read)),
});

function isCopied(tree: Tree, value: t.Node): boolean {
  const parent = tree.parentOf(value);
  if (t.isVariableDeclarator(parent)) return !!tree.functionOf(parent);
  if (t.isAssignmentExpression(parent)) return parent.right === value && !!tree.bindingOf(parent.left)?.owner;
  return !!parent && resultsOf(tree, parent).includes(value) && isCopied(tree, parent);
}
