import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replace} from '../syntax/edit.js';
import {effectsOf, functionsRunBy, targetOf} from '../syntax/effects.js';
import {calleeName, isCall} from '../syntax/react.js';
import type {Tree} from '../syntax/tree.js';
import {sourcesOf} from '../syntax/values.js';

/**
 * What `at`, `pop` or `get` returns counts as the collection itself and not as a part of it, so a store into it is
 * not taken to reach the items. What is read from an array does count as a part.
 */
export const storeInItem = defineRepair({
  name: 'store-in-item',
  explains: anyBehaviour,
  triggers: tree =>
    [...storedInto(tree), ...givenToChange(tree)]
      .flatMap(value => sourcesOf(tree, value))
      .filter(source => isCall(source))
      .filter(call => /^(at|pop|shift|get|find|findLast|reduce|reduceRight)$/.test(calleeName(call))),
  rewrite: (call, tree) =>
    replace(tree, call, t.memberExpression(t.arrayExpression([call]), t.numericLiteral(0), true)),
});

function storedInto(tree: Tree): t.Node[] {
  const targets = tree.inFunctions('AssignmentExpression', 'UpdateExpression', 'UnaryExpression').map(targetOf);
  return targets.flatMap(target => (t.isMemberExpression(target) ? [target.object] : []));
}

function givenToChange(tree: Tree): t.Node[] {
  return tree
    .inFunctions('CallExpression')
    .filter(call => functionsRunBy(tree, call).some(fn => effectsOf(tree, fn.body).changesObjects))
    .flatMap(call => call.arguments);
}
