import * as t from '@babel/types';
import {type Binding, bindingOf} from '../../../../syntax/scope.js';
import {parentOf} from '../../../../syntax/tree.js';
import {resultsOf, storedIn} from './values.js';

export type Constant = string | number;

const MAX_VALUES = 16;

const ARITHMETIC: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '**': (left, right) => left ** right,
  '|': (left, right) => left | right,
  '&': (left, right) => left & right,
  '^': (left, right) => left ^ right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '>>>': (left, right) => left >>> right,
};

/** The numbers and strings that a compiler may fold an expression to. Which store reaches a read is not worked out. */
export function constantsOf(node: t.Node, asking: readonly Binding[] = []): Constant[] {
  const of = (part: t.Node): Constant[] => constantsOf(part, asking);
  if (t.isNumericLiteral(node) || t.isStringLiteral(node)) return [node.value];
  if (t.isUnaryExpression(node, {operator: '-'})) return combine('*', of(node.argument), [-1]);
  if (t.isUpdateExpression(node))
    return [...of(node.argument), ...combine(node.operator.charAt(0), of(node.argument), [1])];
  if (t.isBinaryExpression(node)) return combine(node.operator, of(node.left), of(node.right));
  if (t.isAssignmentExpression(node) && node.operator !== '=')
    return combine(node.operator.slice(0, -1), of(node.left), of(node.right));
  if (t.isTemplateLiteral(node)) return templateConstants(node, of);
  if (t.isMemberExpression(node) && t.isIdentifier(node.property, {name: 'length'})) {
    return of(node.object).flatMap(value => (typeof value === 'string' ? [value.length] : []));
  }
  const binding = bindingOf(node);
  if (binding?.owner) return variableConstants(binding, asking);
  // Branches of an expression are never folded.
  return t.isConditionalExpression(node) || t.isLogicalExpression(node) ? [] : resultsOf(node).flatMap(of);
}

function variableConstants(binding: Binding, asking: readonly Binding[]): Constant[] {
  // Once more than asked, to see through `x = x * 2`.
  if (asking.length > 5 || asking.filter(other => other === binding).length > 1) return [];
  const updates = asking.includes(binding) ? [] : binding.writes.flatMap(name => parentOf(name) ?? []);
  const stores = [
    ...storedIn(binding),
    ...updates.filter(update => !t.isAssignmentExpression(update, {operator: '='})),
  ];
  return distinct(stores.flatMap(store => constantsOf(store, [...asking, binding])));
}

function templateConstants(node: t.TemplateLiteral, of: (part: t.Node) => Constant[]): Constant[] {
  const [first = '', ...texts] = node.quasis.map(({value}) => value.cooked ?? '');
  return node.expressions.reduce<Constant[]>(
    (starts, part, index) =>
      combine(
        '+',
        starts,
        of(part).map(value => `${value}${texts[index]}`),
      ),
    [first],
  );
}

function combine(operator: string, lefts: Constant[], rights: Constant[]): Constant[] {
  const fold = (left: Constant, right: Constant): Constant[] => {
    if (typeof left === 'string' && typeof right === 'string') return operator === '+' ? [left + right] : [];
    const compute = ARITHMETIC[operator];
    return compute && typeof left === 'number' && typeof right === 'number' ? [compute(left, right)] : [];
  };
  return distinct(lefts.flatMap(left => rights.flatMap(right => fold(left, right))));
}

function distinct(values: Constant[]): Constant[] {
  return values
    .filter((value, index) => values.findIndex(other => Object.is(other, value)) === index)
    .slice(0, MAX_VALUES);
}
