import * as t from '@babel/types';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {isCall} from '../../../../syntax/names.js';
import {runtimeChildrenOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {withSign, wrongCode} from '../explains.js';

/**
 * A second repair for the bug of `empty-try`. That one keeps the `try` block from being emptied, but Babel then
 * declines the function if the `catch` block holds certain code. This one empties the `catch` block, where the `try`
 * block only reads. The compilers with the bug drop such a `catch` block anyway.
 */
export const deadCatch = defineRepair({
  name: 'dead-catch',
  explains: withSign('try removed', wrongCode),
  triggers: file =>
    findInFunctions(file, 'TryStatement').flatMap(({block, handler}) =>
      handler?.body.body.length && onlyReads(block) ? [handler] : [],
    ),
  rewrite: handler => void (handler.body.body = []),
});

function onlyReads(node: t.Node): boolean {
  const acts =
    isCall(node) ||
    t.isNewExpression(node) ||
    t.isTaggedTemplateExpression(node) ||
    t.isAssignmentExpression(node) ||
    t.isUpdateExpression(node) ||
    t.isUnaryExpression(node, {operator: 'delete'}) ||
    t.isCompletionStatement(node) ||
    t.isLoop(node);
  return !acts && runtimeChildrenOf(node).every(onlyReads);
}
