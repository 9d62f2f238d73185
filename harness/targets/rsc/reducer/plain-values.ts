import * as t from '@babel/types';
import {type Draft, reduction} from '../../../shrink/draft.js';
import {isValue} from '../../../shrink/reductions/expressions.js';
import {isJsx} from '../../../syntax/names.js';
import {keyOf, nodesOf, parentOf} from '../../../syntax/tree.js';
import {markedFunctions} from '../app/directives.js';

/** Puts the plainest value of its kind in the place of another, so that one cause ends with one value. */
export const plainValues = reduction('plain values', function* (draft) {
  const client = markedFunctions(draft.file).find(({side}) => side === 'client')?.name;
  for (const node of draft.nodes) {
    // An operand is turned into text, which for a function is its source.
    if (t.isBinaryExpression(parentOf(node))) continue;
    if (!isValue(node) || keyOf(node) === 'callee' || t.isExpressionStatement(parentOf(node))) continue;
    for (const text of plainerThan(draft, node, client)) yield [draft.replace(node, text)];
  }
});

function plainerThan(draft: Draft, node: t.Expression, client?: string): string[] {
  if (isJsx(node)) return keyOf(node) === 'children' ? [] : ['<div />'];
  if (
    !t.isCallExpression(node) &&
    !t.isNewExpression(node) &&
    !t.isObjectExpression(node) &&
    !t.isArrayExpression(node)
  )
    return [];
  const text = draft.text(node);
  const [, type, length] = /^(\w+Array)\.from\(\{length: (\d+)\}[^]*\)$/.exec(text) ?? [];
  if (type) return [`new Uint8Array(${length})`, `new ${type}(${length})`, `Uint8Array.of(1)`];
  if (/^new (?!Uint8)\w+Array\w*\(\d+\)$/.test(text)) return [text.replace(/\w+\(/, 'Uint8Array(')];
  const [, late] = /^data\.promise\('\w+'\)\.then\(\(\) => ([^]*)\)$/.exec(text) ?? [];
  const promises = late
    ? [`Promise.resolve(${late})`]
    : /^(?:data\.promise|Promise\.reject)\(/.test(text)
      ? ['Promise.resolve()']
      : [];
  // Anything that makes its holder wait may do as well as this does.
  const waiting = nodesOf(node).length > 3 ? [...(client ? [client] : []), 'new Blob([])'] : [];
  return [t.isArrowFunctionExpression(parentOf(node)) ? '({})' : '{}', ...promises, ...waiting];
}

/** Finds by bisection the smallest length that still fails. */
export const lengths = reduction('lengths', function* (draft) {
  for (const node of draft.all('NumericLiteral').filter(({value}) => Number.isInteger(value) && value > 4)) {
    // A fixed list of steps, so that the search goes on with the next smaller one after each success.
    for (let step = 2 ** 13; step >= 1; step /= 2)
      yield step < node.value ? [draft.replace(node, String(node.value - step))] : [];
  }
});
