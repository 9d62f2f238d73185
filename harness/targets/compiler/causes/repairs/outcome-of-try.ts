import * as t from '@babel/types';
import {replaceStatement} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {ancestorsOf, functionAround, parentOf, returnedBy, subtreeHas} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {isInlined, isInRender} from '../analysis/react.js';
import {assignedIn, inputsOf} from '../analysis/visible.js';
import {badCache} from '../explains.js';
import {isNeverIf, neverIf, selfAssignment} from '../rewrites/keep.js';

/**
 * The compiler knows that what is assigned under `if (a)` changes with `a`. It does not know that what a `catch` block
 * receives or assigns changes with the inputs of the `try` block, and so caches it for good. The repair also assigns
 * those variables under an `if` that never holds, and that reads those inputs.
 */
export const outcomeOfTry = defineRepair({
  name: 'outcome-of-try',
  explains: badCache,
  oneAtATime: true,
  triggers: file =>
    findInFunctions(file, 'CatchClause').filter(clause => {
      const statement = parentOf(clause) as t.TryStatement;
      const hasOutcome = outcomesOf(file, statement).length > 0 || decidesInlinedResult(statement);
      return (
        isInRender(clause) &&
        hasOutcome &&
        !clause.body.body.some(first => isNeverIf(first) || isTied(first)) &&
        inputsOf(file, statement, statement.block).length > 0
      );
    }),
  rewrite: (clause, file) => {
    const statement = parentOf(clause) as t.TryStatement;
    const inputs = inputsOf(file, statement, statement.block);
    const outcomes = outcomesOf(file, statement);
    const lasting = outcomes.filter(name => name !== clause.param);
    const exit = decidesInlinedResult(statement) ? [t.returnStatement()] : [];
    // Babel declines a branch in a `catch` block that lies in another `try`.
    const isNested = ancestorsOf(statement, functionAround(statement)).some(at => t.isTryStatement(at));
    clause.body.body.unshift(
      ...(isNested ? outcomes.map(name => tiedTo(inputs, name)) : [neverIf(inputs, outcomes.map(selfAssignment))]),
      ...exit.map(only => neverIf(inputs, [only])),
    );
    if (lasting.length > 0) replaceStatement(statement, [statement, neverIf(inputs, lasting.map(selfAssignment))]);
  },
});

/** `x = [x, ...inputs][0]`, which leaves `x` as it is and makes it depend on the inputs, without a branch. */
function tiedTo(inputs: readonly t.Expression[], {name}: t.Identifier): t.Statement {
  const list = t.arrayExpression([t.identifier(name), ...inputs.map(input => t.cloneNode(input))]);
  const first = t.memberExpression(list, t.numericLiteral(0), true);
  return t.expressionStatement(t.assignmentExpression('=', t.identifier(name), first));
}

function isTied(statement: t.Statement): boolean {
  const store = t.isExpressionStatement(statement) ? statement.expression : undefined;
  if (!t.isAssignmentExpression(store) || !t.isIdentifier(store.left) || !t.isMemberExpression(store.right))
    return false;
  const list = store.right.object;
  return t.isArrayExpression(list) && t.isIdentifier(list.elements[0], {name: store.left.name});
}

function outcomesOf(file: t.File, statement: t.TryStatement): t.Identifier[] {
  const caught = bindingOf(statement.handler?.param);
  return [...assignedIn(file, statement), ...(caught?.reads.length ? [caught] : [])].map(({identifier}) => identifier);
}

function decidesInlinedResult(statement: t.TryStatement): boolean {
  const fn = functionAround(statement);
  return !!fn && isInlined(fn) && returnedBy(fn).some(result => subtreeHas(statement, result));
}
