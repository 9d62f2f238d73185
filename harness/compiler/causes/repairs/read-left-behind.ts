import * as t from '@babel/types';
import {symptomIs} from '../explains.js';
import {defineRepair} from '../repair.js';
import type {Binding} from '../syntax/bindings.js';
import {replace} from '../syntax/edit.js';
import {isKeep, keep} from '../syntax/keep.js';
import {mayBeRemoved} from '../syntax/liveness.js';
import {isDependencyList, isInRender} from '../syntax/react.js';
import type {Tree} from '../syntax/tree.js';

/**
 * An unused read stays in the output when a closure captures its variable, or a comma follows it, but does not count as
 * a use. So the variable is not carried out of its memo block. A read that does count is put before it.
 */
export const readLeftBehind = defineRepair({
  name: 'read-left-behind',
  explains: symptomIs('referenceError'),
  triggers: tree =>
    tree.bindings
      .flatMap(binding => readsThatStay(tree, binding))
      .filter(read => isInRender(tree, read) && mayBeRemoved(tree, read) && !isExempt(tree, read)),
  rewrite: (read, tree) =>
    replace(tree, read, t.sequenceExpression([keep(t.identifier(read.name)), t.identifier(read.name)])),
});

function readsThatStay(tree: Tree, {owner, reads, writes}: Binding): t.Identifier[] {
  if (!owner) return [];
  const isCaptured = [...reads, ...writes].some(use => tree.functionOf(use) !== owner);
  return reads
    .filter(read => t.isIdentifier(read))
    .filter(read => !writes.includes(read) && (isCaptured || t.isSequenceExpression(tree.parentOf(read))));
}

function isExempt(tree: Tree, read: t.Node): boolean {
  const around = tree.ancestorsOf(read);
  const [parent] = around;
  const isKept = t.isSequenceExpression(parent) && isKeep(parent.expressions[0]);
  return isKept || around.some(at => isDependencyList(tree, at) || t.isTSType(at));
}
