import * as t from '@babel/types';
import {replace, replaceStatement} from '../../../../syntax/edit.js';
import {findInFunctions, variablesOf} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {resultsOf, sourcesOf, storedIn} from '../analysis/values.js';
import {badCache} from '../explains.js';
import {opaque} from '../rewrites/keep.js';

/**
 * A closure that captures nothing mutable counts as frozen. So does `a ? () => list.push(x) : () => {}`, which may be
 * such a closure, and the compiler takes a call of it to change nothing. The repair passes each closure through a call.
 */
export const chosenClosure = defineRepair({
  name: 'chosen-closure',
  explains: badCache,
  triggers: file =>
    [...findInFunctions(file, 'ConditionalExpression').map(resultsOf), ...variablesOf(file).map(storedIn)]
      .map(alternatives =>
        [...new Set(alternatives.flatMap(node => sourcesOf(node)))].filter(node => t.isFunction(node)),
      )
      .filter(closures => closures.length > 1 && closures.some(closure => t.isExpression(closure)))
      .flat(),
  rewrite: (closure, file) => {
    if (t.isExpression(closure)) return replace(closure, opaque(file, closure));
    const {name} = (closure as t.FunctionDeclaration).id as t.Identifier;
    const store = t.assignmentExpression('=', t.identifier(name), opaque(file, t.identifier(name)));
    replaceStatement(closure as t.Statement, [closure as t.Statement, t.expressionStatement(store)]);
  },
});
