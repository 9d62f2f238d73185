import * as t from '@babel/types';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {isCall} from '../../../../syntax/names.js';
import {runtimeChildrenOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {withSign, wrongCode} from '../explains.js';

/**
 * For a `catch` block that Babel would decline if `empty-try` brought it to life. Its `try` block only reads, so no
 * compiler that has the bug ever prints it. This changes what happens when such a read throws.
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
