import * as t from '@babel/types';
import {
  functionName,
  globalName,
  hookName,
  hostTag,
  isBlankText,
  isCall,
  isComponentName,
  isHookName,
  isMember,
  propertyName,
} from '../../../syntax/names.js';
import {closest, functionAround, keyOf, parentOf} from '../../../syntax/tree.js';
import {componentOf} from './fixture.js';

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

  ObjectMethod: 8,
  ObjectExpression: 1,
  NewExpression: 4,
  OptionalMemberExpression: 1,
  OptionalCallExpression: 1,
  UpdateExpression: 4,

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
      return t.isFunction(parent) && !functionAround(parent) ? 0 : weightOfPattern(node.properties);
    case 'ArrayPattern':
      return weightOfPattern(node.elements);
    case 'Identifier':
      return keyOf(node) === 'params' && t.isFunction(parent) && isComponentName(functionName(parent)) ? 7 : 0;
    case 'ArrayExpression':
      return propertyName(parent) === 'sequentialRenders' ? weightOfRenders(node) : 0;
    case 'JSXElement':
      return (
        Number(hostTag(node) !== 'div') + 6 * Math.max(0, node.children.filter(child => !isBlankText(child)).length - 1)
      );
    case 'JSXAttribute':
      return t.isJSXExpressionContainer(node.value) && t.isFunction(node.value.expression) ? 20 : 0;
    case 'FunctionDeclaration':
      return isHookName(functionName(node)) ? 30 : 0;
    case 'ArrowFunctionExpression':
      return (isHookName(functionName(node)) ? 30 : 0) + (functionAround(node) ? 0 : 5);
    case 'MemberExpression':
      return globalName(node) === 'JSON.stringify' ? -10 : 0;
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

/** Renders read best when there is one at least, and each gives every prop: `{a: 0}, {a: 1}` and not `{a: 0}, {}`. */
function weightOfRenders(renders: t.ArrayExpression): number {
  const taken = componentOf(closest(renders, node => t.isFile(node)) as t.File)?.params[0];
  const keysOf = (node: t.Node | null | undefined): (string | undefined)[] =>
    t.isObjectExpression(node) || t.isObjectPattern(node) ? node.properties.map(propertyName).filter(Boolean) : [];
  const given = renders.elements.flatMap(keysOf);
  const omitted = new Set([...given, ...keysOf(taken)]).size * renders.elements.length - given.length;
  return renders.elements.length === 0 ? 1000 : 10 * omitted;
}

/**
 * A pattern weighs a little more than one plain declaration for each of its parts, so that taking it apart is progress.
 */
function weightOfPattern(parts: unknown[]): number {
  return 10 + 18 * Math.max(0, parts.filter(Boolean).length - 1);
}
