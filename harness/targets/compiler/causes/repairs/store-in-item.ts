import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {isCall, spelledCalleeName} from '../../../../syntax/names.js';
import {defineRepair} from '../../../repair.js';
import {effectsOf, functionsRunBy, targetOf} from '../analysis/effects.js';
import {sourcesOf} from '../analysis/values.js';
import {badCache} from '../explains.js';

/**
 * The compiler takes the result of `rows.at(0)`, `pop` or `get` for the collection itself. So it misses that
 * `rows.at(0)[0] = x` changes an item, and caches the item. The repair writes `[rows.at(0)][0]`, since what is read by
 * index does count as an item.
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
