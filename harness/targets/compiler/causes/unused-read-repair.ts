import * as t from '@babel/types';
import {blockBodyOf, insertBefore, replace, replaceStatement, siblingsOf} from '../../../syntax/edit.js';
import {findInFunctions} from '../../../syntax/lookup.js';
import {isCall, isMember} from '../../../syntax/names.js';
import {bindingOf, namesIn} from '../../../syntax/scope.js';
import {ancestorsOf, parentOf, subtreeHas} from '../../../syntax/tree.js';
import {defineRepair} from '../../repair.js';
import type {Repair} from '../../types.js';
import {targetOf} from './analysis/effects.js';
import {isUnused, mayBeRemoved} from './analysis/liveness.js';
import {isDependencyList} from './analysis/react.js';
import {keepStatement, opaque} from './rewrites/keep.js';

/** Dead code elimination takes reads and destructuring for harmless. These repairs give their values a use. */
export function defineUnusedReadRepair(
  name: string,
  explains: Repair['explains'],
  applies: (node: t.Node) => boolean,
): Repair {
  return defineRepair({
    name,
    explains,
    oneAtATime: true,
    triggers: file => [...unusedReads(file), ...unusedPatterns(file)].filter(node => applies(node)),
    rewrite: (node, file) => (t.isExpression(node) ? keepRead(file, node) : keepPattern(node)),
  });
}

function unusedReads(file: t.File): t.Node[] {
  const reads = [
    ...findInFunctions(file, 'MemberExpression', 'OptionalMemberExpression').filter(member => isPlainRead(member)),
    ...findInFunctions(file, 'BinaryExpression').filter(({operator}) => operator === 'in' || operator === 'instanceof'),
    ...findInFunctions(file, 'ArrayExpression').filter(({elements}) =>
      elements.some(element => t.isSpreadElement(element)),
    ),
  ];
  return reads.filter(read => mayBeRemoved(file, read) && !isDependencyList(parentOf(read)));
}

function isPlainRead(member: t.Node): boolean {
  const parent = parentOf(member);
  if (!parent || t.isPattern(parent) || t.isRestElement(parent) || targetOf(parent) === member) return false;
  if (t.isObjectPattern(parentOf(parent))) return false;
  return (
    !(isCall(parent) && parent.callee === member) &&
    !(isMember(parent) && parent.object === member) &&
    !t.isTSNonNullExpression(parent)
  );
}

function keepRead(file: t.File, read: t.Expression): void {
  replace(read, opaque(file, read));
}

function unusedPatterns(file: t.File): t.Node[] {
  return findInFunctions(file, 'ObjectPattern', 'ArrayPattern').filter(pattern => {
    const names = namesIn(pattern);
    return names.length > 0 && names.every(name => isUnused(file, bindingOf(name))) && !!placeAfter(pattern);
  });
}

function keepPattern(pattern: t.Node): void {
  placeAfter(pattern)?.(keepStatement(namesIn(pattern)));
}

/** How to add a statement that runs right after a pattern has bound its names. */
function placeAfter(pattern: t.Node): ((added: t.Statement) => void) | undefined {
  const holder = ancestorsOf(pattern).find(at => t.isStatement(at) || t.isFunction(at));
  if (t.isFunction(holder)) {
    const isParameter = holder.params.some(parameter => subtreeHas(parameter, pattern));
    return isParameter ? added => blockBodyOf(holder).body.unshift(added) : undefined;
  }
  if (!t.isStatement(holder)) return undefined;
  const loop = parentOf(holder);
  if (t.isForXStatement(loop) && loop.left === holder) return added => insertBefore(loop.body, [added]);
  return siblingsOf(holder).length > 0 ? added => replaceStatement(holder, [holder, added]) : undefined;
}
