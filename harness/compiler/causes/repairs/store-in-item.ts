import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replace} from '../syntax/edit.js';
import {targetOf} from '../syntax/effects.js';
import {calleeName, isCall} from '../syntax/react.js';
import {sourcesOf} from '../syntax/values.js';

/**
 * What `at`, `pop` or `get` returns counts as the collection itself and not as a part of it, so a store into it is
 * not taken to reach the items. What is read from an array does count as a part.
 */
export const storeInItem = defineRepair({
  name: 'store-in-item',
  explains: anyBehaviour,
  triggers: tree =>
    tree
      .inFunctions('AssignmentExpression', 'UpdateExpression', 'UnaryExpression')
      .map(targetOf)
      .flatMap(target => (t.isMemberExpression(target) ? sourcesOf(tree, target.object) : []))
      .filter(source => isCall(source))
      .filter(call => /^(at|pop|shift|get|find|findLast|reduce|reduceRight)$/.test(calleeName(call))),
  rewrite: (call, tree) =>
    replace(tree, call, t.memberExpression(t.arrayExpression([call]), t.numericLiteral(0), true)),
});
