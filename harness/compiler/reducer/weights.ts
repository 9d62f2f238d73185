import * as t from '@babel/types';
import {
  functionName,
  globalName,
  hookName,
  hostTag,
  isCall,
  isHookName,
  isMember,
  propertyName,
} from '../../shrink/syntax/names.js';
import {functionAround, keyOf, parentOf} from '../../shrink/syntax/tree.js';

/**
 * Of several forms that can do one job, all but the plainest weigh extra. That makes each normalising rewrite a step to
 * a simpler case, and so leads programs with one cause to one file.
 */
const EXTRA_WEIGHTS: Partial<Record<t.Node['type'], number>> = {
  ForStatement: 20,
  ForInStatement: 20,
  WhileStatement: 40,
  DoWhileStatement: 45,
  SwitchStatement: 20,
  LabeledStatement: 10,
  TryStatement: 10,
  FunctionExpression: 2,
  ObjectMethod: 8,
  ObjectExpression: 1,
  NewExpression: 4,
  OptionalMemberExpression: 1,
  OptionalCallExpression: 1,
  UpdateExpression: 4,
  ArrayPattern: 8,
  TemplateLiteral: 2,
};

export function weigh(node: t.Node): number {
  return (EXTRA_WEIGHTS[node.type] ?? 0) + weightOfForm(node);
}

function weightOfForm(node: t.Node): number {
  const parent = parentOf(node);
  switch (node.type) {
    case 'VariableDeclaration':
      return ['const', 'let', 'var'].indexOf(node.kind);
    case 'IfStatement':
      return node.alternate ? 6 : 0;
    case 'ConditionalExpression':
    case 'LogicalExpression':
      return t.isExpressionStatement(parent) ? 15 : Number(t.isLogicalExpression(node) && node.operator !== '&&');
    case 'BinaryExpression':
      return Number(node.operator !== '+');
    case 'AssignmentExpression':
      return Number(node.operator !== '=');
    case 'ObjectPattern':
      return t.isFunction(parent) && !functionAround(parent) ? 0 : 8;
    case 'JSXElement':
      return Number(hostTag(node) !== 'div');
    case 'FunctionDeclaration':
      return isHookName(functionName(node)) ? 30 : 0;
    case 'ArrowFunctionExpression':
      return (isHookName(functionName(node)) ? 30 : 0) + (functionAround(node) ? 0 : 5);
    case 'MemberExpression':
      if (keyOf(node) === 'callee') return globalName(node) === 'JSON.stringify' ? -10 : 0;
      return 0;
    default:
      return isCall(node) ? weightOfCall(node) : 0;
  }
}

function weightOfCall(call: t.CallExpression | t.OptionalCallExpression): number {
  if (hookName(call)) return 10;
  if (!isMember(call.callee) || globalName(call.callee) === 'JSON.stringify') return 0;
  const name = propertyName(call.callee);
  if (name === 'forEach') return 20;
  return name === 'push' || name === 'map' ? 3 : 8;
}
