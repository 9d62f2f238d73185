import * as t from '@babel/types';
import {symptomIs} from '../explains.js';
import {defineRepair} from '../repair.js';
import type {Binding} from '../syntax/bindings.js';
import {replace} from '../syntax/edit.js';
import {isKeep, keep, opaque} from '../syntax/keep.js';
import {mayBeRemoved} from '../syntax/liveness.js';
import {isLogicalAssignment} from '../syntax/operands.js';
import {isCall, isDependencyList, isInRender, isMember} from '../syntax/react.js';
import type {Tree} from '../syntax/tree.js';
import {isInTryBlock} from '../unused-read-repair.js';

/**
 * An unused read stays in the output when a closure captures its variable, or a comma or `?.` follows it, but does not count as
 * a use. So the variable is not carried out of its memo block. A read that does count is put before it.
 */
export const readLeftBehind = defineRepair({
  name: 'read-left-behind',
  explains: symptomIs('referenceError'),
  triggers: tree =>
    [
      ...tree.bindings
        .flatMap(binding => readsThatStay(tree, binding))
        .filter(read => mayBeRemoved(tree, read) && !isExempt(tree, read)),
      ...tree.all('OptionalMemberExpression').filter(chain => isUnusedChain(tree, chain)),
      ...tree.all('AssignmentExpression').filter(store => endsInUnusedRead(tree, store)),
    ].filter(node => isInRender(tree, node) || t.isSequenceExpression(tree.parentOf(node))),
  rewrite: (node, tree) => {
    if (t.isAssignmentExpression(node)) return spellOut(tree, node);
    if (t.isOptionalMemberExpression(node)) return replace(tree, node, opaque(tree, node));
    replace(tree, node, t.sequenceExpression([keep(t.identifier(node.name)), t.identifier(node.name)]));
  },
});

function isUnusedChain(tree: Tree, chain: t.OptionalMemberExpression): boolean {
  const parent = tree.parentOf(chain);
  const isWhole = !isMember(parent) && !isCall(parent) && !t.isTSNonNullExpression(parent);
  return isWhole && !isInTryBlock(tree, chain) && mayBeRemoved(tree, chain) && !isExempt(tree, chain);
}

/** `x += 1` reads `x` once more, for its own value. */
function endsInUnusedRead(tree: Tree, store: t.AssignmentExpression): boolean {
  const binding = tree.bindingOf(store.left);
  const isCompound = store.operator !== '=' && !isLogicalAssignment(store);
  return isCompound && !!binding && isCaptured(tree, binding) && t.isExpressionStatement(tree.parentOf(store));
}

function spellOut(tree: Tree, store: t.AssignmentExpression): void {
  const operator = store.operator.slice(0, -1) as t.BinaryExpression['operator'];
  store.operator = '=';
  replace(tree, store.right, t.binaryExpression(operator, t.cloneNode(store.left as t.Identifier), store.right));
}

function isCaptured(tree: Tree, {owner, reads, writes}: Binding): boolean {
  return !!owner && [...reads, ...writes].some(use => tree.functionOf(use) !== owner);
}

function readsThatStay(tree: Tree, binding: Binding): t.Identifier[] {
  const {owner, reads, writes} = binding;
  if (!owner) return [];
  const allStay = isCaptured(tree, binding);
  return reads
    .filter(read => t.isIdentifier(read))
    .filter(read => !writes.includes(read) && (allStay || standsInComma(tree, read)));
}

function standsInComma(tree: Tree, read: t.Node): boolean {
  const parent = tree.parentOf(read);
  return t.isMemberExpression(parent) && parent.object === read
    ? standsInComma(tree, parent)
    : t.isSequenceExpression(parent);
}

function isExempt(tree: Tree, read: t.Node): boolean {
  const around = tree.ancestorsOf(read);
  const [parent] = around;
  const isKept = t.isSequenceExpression(parent) && isKeep(parent.expressions[0]);
  return isKept || around.some(at => isDependencyList(tree, at) || t.isTSType(at));
}
