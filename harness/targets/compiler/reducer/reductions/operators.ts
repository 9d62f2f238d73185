import * as t from '@babel/types';
import {type Draft, reduction} from '../../../../shrink/draft.js';
import {isCall, isMember, propertyName} from '../../../../syntax/names.js';
import {isWritten} from '../../../../syntax/scope.js';
import {endOf, keyOf, parentOf, startOf} from '../../../../syntax/tree.js';
import {valueAt} from '../fixture.js';

/** Puts the plainest operator or method in the place of another, and folds what is read from a literal. */
export const operators = reduction('operators', function* (draft) {
  for (const node of draft.nodes) {
    for (const text of plainerForms(draft, node)) yield [draft.replace(node, text)];
    const isOptional = (t.isOptionalMemberExpression(node) || t.isOptionalCallExpression(node)) && node.optional;
    if (!isOptional) continue;
    const start = draft.source.indexOf('?.', endOf(isMember(node) ? node.object : node.callee));
    yield [{start, end: start + 2, text: isMember(node) && !node.computed ? '.' : ''}];
  }
});

function plainerForms(draft: Draft, node: t.Node): string[] {
  const joined = (left: t.Node, operator: string, right: t.Node): string[] => [
    `(${draft.operand(left)} ${operator} ${draft.operand(right)})`,
  ];
  if (t.isBinaryExpression(node)) return joined(node.left, '+', node.right);
  if (t.isLogicalExpression(node))
    return [...joined(node.left, '+', node.right), ...joined(node.left, '&&', node.right)];
  if (t.isConditionalExpression(node))
    return [node.consequent, node.alternate].flatMap(arm => joined(node.test, '&&', arm));
  if (t.isAssignmentExpression(node)) return [`(${draft.text(node.left)} = ${draft.operand(node.right)})`];
  if (t.isUpdateExpression(node)) return [`(${draft.text(node.argument)} = 1)`];
  if (t.isSpreadElement(node) || t.isJSXSpreadAttribute(node)) return unspread(draft, node);
  if (t.isObjectMethod(node) && !node.computed) {
    const parameters = node.params.map(parameter => draft.text(parameter)).join(', ');
    return [`${draft.text(node.key)}: (${parameters}) => ${draft.text(node.body)}`];
  }
  if (isMember(node)) {
    const held = t.isIdentifier(node.object) || isWritten(node) ? undefined : valueAt(node.object, propertyName(node));
    if (held) return [draft.operand(held)];
    return node.computed && keyOf(node) !== 'callee' ? [`${draft.operand(node.object)}[0]`] : [];
  }
  return isCall(node) ? plainerCalls(draft, node) : [];
}

function unspread(draft: Draft, node: t.SpreadElement | t.JSXSpreadAttribute): string[] {
  const {argument} = node;
  const isSameKind = argument.type === parentOf(node)?.type;
  const parts = t.isObjectExpression(argument)
    ? argument.properties
    : t.isArrayExpression(argument)
      ? argument.elements
      : [];
  const [first, last] = [parts[0], parts.at(-1)];
  return isSameKind && first && last ? [draft.slice(startOf(first), endOf(last))] : [];
}

/**
 * A call that takes a callback becomes `list.map(callback)`. Any other method call, such as `a.concat(b)`, becomes `[a,
 * b]`.
 */
function plainerCalls(draft: Draft, call: t.CallExpression | t.OptionalCallExpression): string[] {
  const callback = call.arguments.find(argument => t.isFunction(argument));
  if (!isMember(call.callee)) return callback ? ['[0]', '[]'].map(list => `${list}.map(${draft.text(callback)})`) : [];
  const receiver = draft.operand(call.callee.object);
  const given = call.arguments.map(argument => draft.operand(argument));
  if (callback) return [receiver, '[0]', '[]'].map(list => `${list}.map(${draft.text(callback)})`);
  if (/^(call|apply)$/.test(propertyName(call.callee) ?? '')) return [`${receiver}(${given.slice(1).join(', ')})`];
  const operands = [...(/^[A-Z]/.test(receiver) ? [] : [receiver]), ...given];
  return operands.length > 0 && !t.isExpressionStatement(parentOf(call)) ? [`[${operands.join(', ')}]`] : [];
}
