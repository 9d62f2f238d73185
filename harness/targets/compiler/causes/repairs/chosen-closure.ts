import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions, variablesOf} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {resultsOf, storedIn} from '../analysis/values.js';
import {badCache} from '../explains.js';
import {opaque} from '../rewrites/keep.js';

/**
 * A closure that captures nothing mutable counts as frozen. A value that is either it or another closure then counts
 * as frozen too, so calling it is taken to change nothing.
 */
export const chosenClosure = defineRepair({
  name: 'chosen-closure',
  explains: badCache,
  triggers: file =>
    [...findInFunctions(file, 'ConditionalExpression').map(resultsOf), ...variablesOf(file).map(storedIn)]
      .map(alternatives => alternatives.filter(isClosure))
      .filter(closures => closures.length > 1)
      .flat(),
  rewrite: (closure, file) => replace(closure, opaque(file, closure)),
});

function isClosure(node: t.Node): node is t.ArrowFunctionExpression | t.FunctionExpression {
  return t.isArrowFunctionExpression(node) || t.isFunctionExpression(node);
}
