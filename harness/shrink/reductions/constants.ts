import * as t from '@babel/types';
import {reduction} from '../draft.js';
import {isCall, isJsx, isMember} from '../../syntax/names.js';
import {keyOf, parentOf} from '../../syntax/tree.js';
import {isValue} from './expressions.js';

/** Puts the plainest literal in the place of an expression. */
export const constants = reduction('constants', function* (draft) {
  for (const node of draft.nodes) {
    if (!isValue(node) || isPrimitive(node) || t.isExpressionStatement(parentOf(node))) continue;
    for (const literal of literalsFor(node)) yield [draft.replace(node, literal)];
  }
});

export function isPrimitive(node: t.Node): boolean {
  return t.isLiteral(node) && !t.isTemplateLiteral(node) && !t.isRegExpLiteral(node);
}

/**
 * The literals that could stand in for `node`, judged by its kind and its place. We guess, since each try costs a
 * check.
 */
function literalsFor(node: t.Expression): string[] {
  const [key, parent] = [keyOf(node), parentOf(node)];
  if (key === 'callee' || key === 'tag' || t.isFunction(node) || t.isJSXAttribute(parent)) return [];
  // A candidate that loops without end is the slowest kind to check.
  if (key === 'test') return t.isLoop(parent) || t.isSwitchCase(parent) ? ['0'] : ['0', '1'];
  if (key === 'update' || isJsx(node)) return key === 'children' || isResult(node) ? [] : ['0'];
  if (t.isArrayExpression(node)) return node.elements.length > 1 ? ['[]', '0'] : ['0'];
  if (t.isObjectExpression(node)) return node.properties.length > 1 ? ['({})', '0'] : ['0'];
  if (key === 'object') return t.isIdentifier(node) || !isCall(parentOf(parent)) ? [] : ['[]', '[0]'];
  if (t.isForXStatement(parent) || t.isSpreadElement(parent)) return ['[0]', '[0, 1]'];
  if (t.isVariableDeclarator(parent) && !t.isIdentifier(parent.id)) return [t.isObjectPattern(parent.id) ? '{}' : '[]'];
  const mayBeObject =
    isCall(node) ||
    isMember(node) ||
    t.isNewExpression(node) ||
    t.isConditional(node) ||
    t.isTaggedTemplateExpression(node);
  return mayBeObject && key === 'init' ? ['0', '[]', '{}'] : ['0'];
}

function isResult(node: t.Node): boolean {
  return t.isReturnStatement(parentOf(node)) && t.isFunction(parentOf(parentOf(parentOf(node))));
}
