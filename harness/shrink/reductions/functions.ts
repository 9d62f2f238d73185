import * as t from '@babel/types';
import type {Change, Edit} from '../../targets/types.js';
import {type Draft, reduction} from '../draft.js';
import {isCall} from '../../syntax/names.js';
import {bindingOf} from '../../syntax/scope.js';
import {contains, keyOf, nodesOf, ownNodesOf, parentOf, startOf} from '../../syntax/tree.js';

/** Drops unused parameters, results and `async`, and turns inner functions into the shortest arrow. */
export const functions = reduction('functions', function* (draft) {
  const all = draft.nodes.filter(node => t.isFunction(node));
  yield {batch: all.flatMap(node => unusedParameters(draft, node)), likely: true};
  for (const node of all) {
    const statements = t.isBlockStatement(node.body) ? node.body.body : [];
    const [only] = statements;
    if (node.async) yield withoutAsync(draft, node);
    if (t.isFunctionExpression(node) && !node.generator) {
      const parameters = node.params.map(parameter => draft.text(parameter)).join(', ');
      yield [draft.replace(node, `(${node.async ? 'async ' : ''}(${parameters}) => ${draft.text(node.body)})`)];
    }
    if (t.isArrowFunctionExpression(node) && statements.length === 1) {
      const result = t.isReturnStatement(only) ? only.argument : t.isExpressionStatement(only) && only.expression;
      if (result) yield [draft.replace(node.body, result)];
    }
    const last = statements.at(-1);
    if (t.isReturnStatement(last) && !t.isProgram(parentOf(node))) yield [draft.remove(last)];
  }
});

/** Drops `async`, and each `await` of this function. */
function withoutAsync(draft: Draft, node: t.Function): Change {
  const keyword = (owner: t.Node, word: string): Edit => {
    const start = draft.source.indexOf(word, startOf(owner));
    return {start, end: start + word.length, text: ''};
  };
  const waiting = ownNodesOf(node).filter(part => t.isAwaitExpression(part) || t.isForOfStatement(part, {await: true}));
  return [keyword(node, 'async'), ...waiting.map(part => keyword(part, 'await'))];
}

/**
 * If we see every call of a function, an unused parameter goes along with its arguments. Otherwise only the last ones
 * can go.
 */
function unusedParameters(draft: Draft, node: t.Function): Change[] {
  const isUsed = (parameter: t.Node): boolean =>
    nodesOf(parameter).some(inner => {
      const binding = bindingOf(inner);
      return binding?.identifier === inner && binding.references.some(use => !contains(parameter, use));
    });
  const parent = parentOf(node);
  const uses = bindingOf(t.isVariableDeclarator(parent) ? parent.id : 'id' in node ? node.id : undefined)?.references;
  const calls = (uses ?? [node]).map(use => (keyOf(use) === 'callee' ? parentOf(use) : undefined));
  return node.params.flatMap((parameter, index) => {
    if (isUsed(parameter)) return [];
    if (calls.every(isCall)) {
      return [[parameter, ...calls.flatMap(call => call.arguments[index] ?? [])].map(part => draft.remove(part))];
    }
    const rest = node.params.slice(index);
    if (rest.some(isUsed)) return [];
    const isBare = t.isArrowFunctionExpression(node) && node.start === parameter.start;
    return [isBare ? [draft.replace(parameter, '()')] : rest.map(part => draft.remove(part))];
  });
}
