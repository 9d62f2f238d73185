import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {isCall, spelledCalleeName} from '../../../../syntax/names.js';
import {defineRepair} from '../../../repair.js';
import {effectsOf, functionsRunBy, targetOf} from '../analysis/effects.js';
import {sourcesOf} from '../analysis/values.js';
import {badCache} from '../explains.js';

/**
 * What `at`, `pop` or `get` returns counts as the collection itself and not as a part of it, so a store into it is
 * not taken to reach the items. What is read from an array does count as a part.
 */
export const storeInItem = defineRepair({
  name: 'store-in-item',
  explains: badCache,
  triggers: file =>
    [...storedInto(file), ...givenToChange(file)]
      .flatMap(value => sourcesOf(value))
      .filter(source => isCall(source))
      .filter(call => /^(at|pop|shift|get|find|findLast|reduce|reduceRight)$/.test(spelledCalleeName(call))),
  rewrite: call => replace(call, t.memberExpression(t.arrayExpression([call]), t.numericLiteral(0), true)),
});

function storedInto(file: t.File): t.Node[] {
  const targets = findInFunctions(file, 'AssignmentExpression', 'UpdateExpression', 'UnaryExpression').map(targetOf);
  return targets.flatMap(target => (t.isMemberExpression(target) ? [target.object] : []));
}

function givenToChange(file: t.File): t.Node[] {
  return findInFunctions(file, 'CallExpression')
    .filter(call => functionsRunBy(file, call).some(fn => effectsOf(file, fn.body).changesObjects))
    .flatMap(call => call.arguments);
}
