import * as t from '@babel/types';
import {reduction} from '../../../shrink/draft.js';
import {isValue} from '../../../shrink/reductions/expressions.js';
import {isJsx} from '../../../syntax/names.js';
import {functionAround, keyOf, nodesOf, parentOf, returnedBy} from '../../../syntax/tree.js';

/** Past this many, the rest wait for a later round, when there are fewer. */
const MAX_CANDIDATES = 12;

/** Puts an element from deep inside a result in the place of that result. */
export const elementPromotion = reduction('element promotion', function* (draft) {
  for (const result of draft.all('FunctionDeclaration').toReversed().flatMap(returnedBy).filter(isJsx)) {
    const inner = nodesOf(result).slice(1).filter(isJsx);
    for (const element of inner.slice(0, MAX_CANDIDATES)) yield [draft.replace(result, element)];
  }
});

/** Puts a value from deep inside a collection, a promise or a stream in the place of the whole. */
export const valuePromotion = reduction('value promotion', function* (draft) {
  for (const whole of draft.nodes.filter(isContainer)) {
    const inner = nodesOf(whole)
      .slice(1)
      .filter(node => isValue(node) && isItem(node) && !t.isNumericLiteral(node));
    for (const item of inner.slice(0, MAX_CANDIDATES)) yield [draft.replace(whole, item)];
    // What matters is often only that two values stand side by side.
    const items = inner.filter(node => t.isIdentifier(node) || isJsx(node));
    if (items.length > 1 && !t.isArrayExpression(whole))
      yield [draft.replace(whole, `[${items.map(item => draft.text(item)).join(', ')}]`)];
  }
});

function isContainer(node: t.Node): boolean {
  const isWhole =
    t.isArrayExpression(node) || t.isObjectExpression(node) || t.isNewExpression(node) || t.isCallExpression(node);
  return isWhole && isValue(node) && isItem(node) && functionAround(node) !== undefined;
}

function isItem(node: t.Node): boolean {
  const parent = parentOf(node);
  if (t.isArrowFunctionExpression(parent)) return keyOf(node) === 'body';
  if (t.isFunction(node) || t.isExpressionStatement(parent) || t.isAwaitExpression(parent)) return false;
  return ['elements', 'value', 'arguments', 'argument', 'expression', 'init', 'right'].includes(keyOf(node) ?? '');
}
