import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findAll, variablesOf} from '../../../../syntax/lookup.js';
import {isCall, isMember} from '../../../../syntax/names.js';
import {type Binding, bindingOf} from '../../../../syntax/scope.js';
import {ancestorsOf, functionAround, parentOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {mayBeRemoved} from '../analysis/liveness.js';
import {isLogicalAssignment} from '../analysis/operands.js';
import {isDependencyList, isInRender} from '../analysis/react.js';
import {withSign, wrongCode} from '../explains.js';
import {isKeep, keep, opaque} from '../rewrites/keep.js';
import {isInTryBlock} from '../analysis/try.js';

/**
 * A read whose value nothing uses can stay in the output, as `y;`, when a closure captures the variable or a comma or
 * `?.` follows it. The compiler does not count it as a use, and leaves `y` declared inside a memo block, so the read
 * throws. The repair puts a read that does count before it.
 */
export const readLeftBehind = defineRepair({
  name: 'read-left-behind',
  explains: withSign('variable left in a memo block', wrongCode),
  triggers: file =>
    [
      ...variablesOf(file)
        .flatMap(binding => readsThatStay(binding))
        .filter(read => mayBeRemoved(file, read) && !isExempt(read)),
      ...findAll(file, 'OptionalMemberExpression').filter(chain => isUnusedChain(file, chain)),
      ...findAll(file, 'AssignmentExpression').filter(store => endsInUnusedRead(store)),
    ].filter(node => isInRender(node) || t.isSequenceExpression(parentOf(node))),
  rewrite: (node, file) => {
    if (t.isAssignmentExpression(node)) return spellOut(node);
    if (t.isOptionalMemberExpression(node)) return replace(node, opaque(file, node));
    replace(node, t.sequenceExpression([keep(t.identifier(node.name)), t.identifier(node.name)]));
  },
});

function isUnusedChain(file: t.File, chain: t.OptionalMemberExpression): boolean {
  const parent = parentOf(chain);
  const isWhole = !isMember(parent) && !isCall(parent) && !t.isTSNonNullExpression(parent);
  return isWhole && !isInTryBlock(chain) && mayBeRemoved(file, chain) && !isExempt(chain);
}

/** `x += 1` as a statement is compiled to the assignment and then an unused read of `x`, which stands for its value. */
function endsInUnusedRead(store: t.AssignmentExpression): boolean {
  const binding = bindingOf(store.left);
  const isCompound = store.operator !== '=' && !isLogicalAssignment(store);
  return isCompound && !!binding && isCaptured(binding) && t.isExpressionStatement(parentOf(store));
}

function spellOut(store: t.AssignmentExpression): void {
  const operator = store.operator.slice(0, -1) as t.BinaryExpression['operator'];
  store.operator = '=';
  replace(store.right, t.binaryExpression(operator, t.cloneNode(store.left as t.Identifier), store.right));
}

function isCaptured({owner, reads, writes}: Binding): boolean {
  return !!owner && [...reads, ...writes].some(use => functionAround(use) !== owner);
}

function readsThatStay(binding: Binding): t.Identifier[] {
  const {owner, reads, writes} = binding;
  if (!owner) return [];
  const allStay = isCaptured(binding);
  return reads
    .filter(read => t.isIdentifier(read))
    .filter(read => !writes.includes(read) && (allStay || standsInComma(read)));
}

function standsInComma(read: t.Node): boolean {
  const parent = parentOf(read);
  return t.isMemberExpression(parent) && parent.object === read
    ? standsInComma(parent)
    : t.isSequenceExpression(parent);
}

function isExempt(read: t.Node): boolean {
  const around = ancestorsOf(read);
  const [parent] = around;
  const isKept =
    t.isSequenceExpression(parent) &&
    isKeep(parent.expressions[parent.expressions.findIndex(each => each === read) - 1]);
  return isKept || around.some(at => isDependencyList(at) || t.isTSType(at));
}
