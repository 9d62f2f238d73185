// What can be said of an expression without running it.
import * as t from '@babel/types';
import {isMember} from '../../syntax/names.js';
import {childrenOf} from '../../syntax/tree.js';

export function constantOf(node: t.Node | null | undefined): {value: unknown} | undefined {
  if (t.isIdentifier(node, {name: 'undefined'})) return {value: undefined};
  if (t.isNullLiteral(node)) return {value: null};
  return t.isBooleanLiteral(node) || t.isNumericLiteral(node) || t.isStringLiteral(node)
    ? {value: node.value}
    : undefined;
}

export function isNullish(node: t.Node | null | undefined): boolean {
  const constant = constantOf(node);
  return constant !== undefined && constant.value == null;
}

export function isEmptyList(node: t.Node | null | undefined): boolean {
  return t.isArrayExpression(node) && node.elements.length === 0;
}

/** Whether it is sure to be truthy or falsy, and can be left out where only that matters. */
export function truthOf(node: t.Node): boolean | undefined {
  const constant = constantOf(node);
  if (constant) return Boolean(constant.value);
  if (!t.isLogicalExpression(node) || node.operator === '??' || !isPure(node.left)) return undefined;
  const right = truthOf(node.right);
  return right === (node.operator === '||') ? right : undefined;
}

const PURE_METHODS =
  /^(includes|some|every|has|test|startsWith|endsWith|filter|map|flatMap|find|join|slice|flat|values|keys|entries|stringify)$/;

/** Whether evaluating it changes nothing. Our getters never do, nor the callbacks of the methods that only read. */
export function isPure(node: t.Node): boolean {
  if (t.isFunction(node)) return true;
  if (t.isCallExpression(node) || t.isOptionalCallExpression(node)) {
    const {callee} = node;
    const reads = isMember(callee) && t.isIdentifier(callee.property) && PURE_METHODS.test(callee.property.name);
    // A method of our own may have any name.
    return (
      reads &&
      !t.isThisExpression(callee.object) &&
      childrenOf(node).every(child => isPure(t.isFunction(child) ? child.body : child))
    );
  }
  if (t.isNewExpression(node)) {
    return t.isIdentifier(node.callee) && /^(Weak)?(Map|Set)$/.test(node.callee.name) && node.arguments.every(isPure);
  }
  const acts =
    t.isAssignmentExpression(node) ||
    t.isUpdateExpression(node) ||
    t.isAwaitExpression(node) ||
    t.isYieldExpression(node) ||
    t.isTaggedTemplateExpression(node) ||
    t.isThrowStatement(node) ||
    t.isUnaryExpression(node, {operator: 'delete'});
  return !acts && childrenOf(node).every(isPure);
}
