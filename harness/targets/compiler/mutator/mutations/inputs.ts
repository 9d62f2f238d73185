// These change what a value depends on. A dependency that the compiler misses shows only when no other one changes with it.
import * as t from '@babel/types';
import {insertAt} from '../../../../shrink/edits.js';
import {hookName, isCall} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {contains, endOf, keyOf, parentOf, startOf} from '../../../../syntax/tree.js';
import {propPath, rendersOf, valueAt} from '../../reducer/fixture.js';
import {isDependencyList} from '../../reducer/rules/dependencies.js';
import type {Mutation} from '../workpiece.js';

const OPERATORS = [
  ['+', '-', '*'],
  ['<', '<=', '>', '>=', '===', '!=='],
  ['&&', '||', '??'],
  ['=', '+=', '||=', '&&=', '??='],
  ['++', '--'],
];

/** `1` becomes a prop that is 1 at first. */
export const literalToProp: Mutation = piece => {
  const literal = piece.pickValue(
    node => t.isNumericLiteral(node) || t.isStringLiteral(node) || t.isBooleanLiteral(node),
  );
  const {value} = literal as t.NumericLiteral | t.StringLiteral | t.BooleanLiteral;
  const other = typeof value === 'number' ? value + 1 : typeof value === 'string' ? `${value}z` : !value;
  const values = [piece.draft.text(literal), JSON.stringify(other)];
  return [piece.draft.replace(literal, piece.input(literal, values))];
};

/** An array, an object, a call or an element gets one more operand, so that it is made again when its others stay the same. */
export const oneMoreInput: Mutation = piece => {
  const isPlainCall = (node: t.Node): boolean => (isCall(node) || t.isNewExpression(node)) && !hookName(node);
  const node = piece.pickNode(
    each =>
      !isDependencyList(each) &&
      (t.isArrayExpression(each) || t.isObjectExpression(each) || t.isJSXOpeningElement(each) || isPlainCall(each)),
  );
  const input = piece.input(node);
  if (t.isJSXOpeningElement(node)) return [insertAt(endOf(node.name), ` data-extra={${input}}`)];
  if (t.isObjectExpression(node)) return [insertAt(startOf(node) + 1, `extra: ${input}, `)];
  const isFirst = /[[(,]\s*$/.test(piece.draft.text(node).slice(0, -1));
  return [insertAt(endOf(node) - 1, isFirst ? input : `, ${input}`)];
};

/** A list that is written out becomes one that a prop empties at times, so that a loop over it may not run. */
export const listToProp: Mutation = piece => {
  const list = piece.pickValue(node => t.isArrayExpression(node) && node.elements.length > 0);
  const text = piece.draft.text(list);
  const other = piece.pick(['[]', `[...${text}, ...${text}]`]);
  return [piece.draft.replace(list, `(${piece.condition(list)} ? ${text} : ${other})`)];
};

/** Two values that are assigned, or that stand side by side, change places. */
export const swapValues: Mutation = piece => {
  const isAssigned = (node: t.Node): boolean =>
    keyOf(node) === 'init' || t.isAssignmentExpression(parentOf(node), {right: node});
  const first = piece.pickValue(node => isAssigned(node) || piece.choices.chance(0.2));
  const isPeer = (node: t.Node): boolean => (isAssigned(first) ? isAssigned(node) : parentOf(node) === parentOf(first));
  const second = piece.pickValue(node => isPeer(node) && !contains(node, first) && !contains(first, node));
  return [piece.draft.replace(first, second), piece.draft.replace(second, first)];
};

/** One read of a prop becomes a value that the prop takes. */
export const propToLiteral: Mutation = piece => {
  const pathOf = (node: t.Node): string[] => {
    const owner = piece.ownerOf(node);
    return (owner && piece.getsProps(owner) && propPath(node, owner)) || [];
  };
  const read = piece.pickValue(node => pathOf(node).length > 0);
  const value = pathOf(read).reduce<t.Node | undefined>(valueAt, piece.pick(rendersOf(piece.draft.file)));
  return value && [piece.draft.replace(read, value)];
};

/** A name or a literal becomes another variable. */
export const otherVariable: Mutation = piece => {
  const read = piece.pickValue(node => bindingOf(node)?.owner !== undefined || t.isLiteral(node));
  return [piece.draft.replace(read, piece.pick(piece.variablesAt(read)).name)];
};

export const otherOperator: Mutation = piece => {
  const kindOf = (node: t.Node): string[] | undefined =>
    OPERATORS.find(kind => 'operator' in node && !t.isUnaryExpression(node) && kind.includes(String(node.operator)));
  const node = piece.pickValue(each => kindOf(each) !== undefined) as
    t.Binary | t.AssignmentExpression | t.UpdateExpression;
  const [{draft}, operator] = [piece, piece.pick(kindOf(node) ?? [])];
  if (t.isUpdateExpression(node)) {
    const target = draft.text(node.argument);
    return [draft.replace(node, `(${piece.pick([target + operator, operator + target])})`)];
  }
  const left = t.isAssignmentExpression(node) ? draft.text(node.left) : draft.operand(node.left);
  return [draft.replace(node, `(${left} ${operator} ${draft.operand(node.right)})`)];
};

/** `a.b` becomes `a?.b`, and back. */
export const otherChain: Mutation = piece => {
  const member = piece.pickValue(node => t.isMemberExpression(node) || t.isOptionalMemberExpression(node));
  const {object, property, computed, optional} = member as t.OptionalMemberExpression;
  const [dot, key] = [optional ? '' : '?', piece.draft.text(property)];
  const access = computed ? `${dot && '?.'}[${key}]` : `${dot}.${key}`;
  const {start, end} = piece.draft.outerRange(object);
  return [piece.draft.replace(member, piece.draft.slice(start, end) + access)];
};
