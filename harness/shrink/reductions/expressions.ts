import * as t from '@babel/types';
import {reduction} from '../draft.js';
import {isCall, isJsx, isMember} from '../../syntax/names.js';
import {isWritten, patternAround} from '../../syntax/scope.js';
import {childrenOf, keyOf, parentOf} from '../../syntax/tree.js';

/** Puts an operand in the place of its expression. */
export const expressions = reduction('expressions', function* (draft) {
  for (const node of draft.nodes) {
    if (t.isSpreadElement(node) && !t.isObjectExpression(parentOf(node))) yield [draft.replace(node, node.argument)];
    if (t.isAssignmentPattern(node)) yield [draft.replace(node, draft.text(node.left))];
    if (!isValue(node) || isJsx(node)) continue;
    // A lone name or literal as a statement does nothing, and dropping the statement has been tried.
    const isStatement = t.isExpressionStatement(parentOf(node));
    for (const operand of operandsOf(node)) {
      if (!t.isLiteral(operand) || t.isTemplateLiteral(operand)) {
        if (!isStatement || !t.isIdentifier(operand)) yield [draft.replace(node, operand)];
      }
    }
  }
});

/** An expression that is computed for its value, so that any other could stand there. */
export function isValue(node: t.Node): node is t.Expression {
  if (!t.isExpression(node)) return false;
  const [key, parent] = [keyOf(node) ?? '', parentOf(node) as t.Node];
  if (key === 'key' || key === 'property') return 'computed' in parent && parent.computed === true;
  if (key === 'callee') return !t.isIdentifier(node) && !isMember(node);
  if (t.isTypeScript(parent) && !t.isExpression(parent)) return false;
  if (['label', 'id', 'params', 'param', 'local', 'imported', 'exported', 'source', 'quasi'].includes(key))
    return false;
  return !isWritten(node) && patternAround(node) === node;
}

function operandsOf(node: t.Node): t.Node[] {
  if (t.isFunction(node) || t.isClass(node)) return [];
  if (t.isObjectExpression(node)) {
    return node.properties.flatMap(part => (t.isObjectMethod(part) ? [] : childrenOf(part).slice(-1)));
  }
  if (isCall(node) || t.isNewExpression(node)) {
    const receiver = isMember(node.callee) && !isNamespace(node.callee.object) ? [node.callee.object] : [];
    const results = [node.callee, ...node.arguments].flatMap(part =>
      t.isArrowFunctionExpression(part) && t.isExpression(part.body) ? [part.body] : [],
    );
    return [...receiver, ...node.arguments.map(unspread).filter(part => !t.isFunction(part)), ...results];
  }
  if (t.isConditionalExpression(node)) return [node.consequent, node.alternate, node.test];
  if (t.isAssignmentExpression(node)) return [node.right, ...(t.isExpression(node.left) ? [node.left] : [])];
  if (t.isUpdateExpression(node)) return [node.argument];
  if (t.isTaggedTemplateExpression(node)) return [node.quasi];
  return childrenOf(node).map(unspread).filter(isValue);
}

function unspread(node: t.Node): t.Node {
  return t.isSpreadElement(node) ? node.argument : node;
}

function isNamespace(node: t.Node): boolean {
  return t.isIdentifier(node) && /^([A-Z][a-z]+|JSON|console)$/.test(node.name);
}
