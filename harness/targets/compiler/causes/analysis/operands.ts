import * as t from '@babel/types';
import {isMember, isTypeWrapper} from '../../../../syntax/names.js';
import {runtimeChildrenOf} from '../../../../syntax/tree.js';
import {withoutTypes} from '../../../../case/parse.js';

/** The values that an expression computes before it does its own work, in order. Branches are not operands. */
export function operandsOf(node: t.Node): t.Node[] {
  if (isTypeWrapper(node)) return [node.expression];
  switch (node.type) {
    case 'BinaryExpression':
    case 'ArrayExpression':
    case 'NewExpression':
    case 'SpreadElement':
    case 'JSXSpreadAttribute':
      return runtimeChildrenOf(node);
    case 'TemplateLiteral':
      return node.expressions;
    case 'MemberExpression':
      return node.computed ? [node.object, node.property] : [node.object];
    case 'UnaryExpression':
      return node.operator === 'delete' ? operandsOf(node.argument) : [node.argument];
    case 'UpdateExpression':
      return operandsOf(withoutTypes(node.argument));
    case 'AssignmentExpression':
      return [...operandsOf(withoutTypes(node.left)), ...(isLogicalAssignment(node) ? [] : [node.right])];
    case 'CallExpression':
      return [...(isMember(node.callee) ? operandsOf(node.callee) : [node.callee]), ...node.arguments];
    case 'ObjectExpression':
      return node.properties.flatMap(propertyOperands);
    case 'JSXElement':
      return [...node.openingElement.attributes, ...node.children].flatMap(jsxOperands);
    case 'JSXFragment':
      return node.children.flatMap(jsxOperands);
    default:
      return [];
  }
}

function propertyOperands(property: t.ObjectExpression['properties'][number]): t.Node[] {
  if (t.isSpreadElement(property)) return [property];
  return [...(property.computed ? [property.key] : []), ...(t.isObjectProperty(property) ? [property.value] : [])];
}

function jsxOperands(part: t.Node): t.Node[] {
  if (t.isJSXAttribute(part)) return part.value ? jsxOperands(part.value) : [];
  if (t.isJSXExpressionContainer(part)) return t.isJSXEmptyExpression(part.expression) ? [] : [part.expression];
  return t.isJSXElement(part) || t.isJSXFragment(part) || t.isJSXSpreadAttribute(part) ? [part] : [];
}

export function isLogicalAssignment(node: t.AssignmentExpression): boolean {
  return t.LOGICAL_OPERATORS.includes(node.operator.slice(0, -1));
}
