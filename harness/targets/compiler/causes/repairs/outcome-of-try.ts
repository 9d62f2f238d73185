import * as t from '@babel/types';
import {badCache} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replaceStatement} from '../syntax/edit.js';
import {isNeverIf, neverIf, selfAssignment} from '../syntax/keep.js';
import {isInlined, isInRender} from '../syntax/react.js';
import type {Tree} from '../syntax/tree.js';
import {returnedBy} from '../syntax/values.js';
import {assignedIn, inputsOf} from '../syntax/visible.js';

/**
 * What depends on whether or what a `try` throws does not count as changing between renders, unlike what depends on
 * the test of an `if`. So those values are also set under an `if` that reads the inputs of the `try`, and never holds.
 */
export const outcomeOfTry = defineRepair({
  name: 'outcome-of-try',
  explains: badCache,
  oneAtATime: true,
  triggers: tree =>
    tree.inFunctions('CatchClause').filter(clause => {
      const statement = tree.parentOf(clause) as t.TryStatement;
      const hasOutcome = outcomesOf(tree, statement).length > 0 || decidesInlinedResult(tree, statement);
      return (
        isInRender(tree, clause) &&
        hasOutcome &&
        !clause.body.body.some(first => isNeverIf(first) || isTied(first)) &&
        inputsOf(tree, statement, statement.block).length > 0
      );
    }),
  rewrite: (clause, tree) => {
    const statement = tree.parentOf(clause) as t.TryStatement;
    const inputs = inputsOf(tree, statement, statement.block);
    const outcomes = outcomesOf(tree, statement);
    const lasting = outcomes.filter(name => name !== clause.param);
    const exit = decidesInlinedResult(tree, statement) ? [t.returnStatement()] : [];
    // Babel declines a branch in a `catch` block that lies in another `try`.
    const isNested = tree.ancestorsOf(statement, tree.functionOf(statement)).some(at => t.isTryStatement(at));
    clause.body.body.unshift(
      ...(isNested ? outcomes.map(name => tiedTo(inputs, name)) : [neverIf(inputs, outcomes.map(selfAssignment))]),
      ...exit.map(only => neverIf(inputs, [only])),
    );
    if (lasting.length > 0)
      replaceStatement(tree, statement, [statement, neverIf(inputs, lasting.map(selfAssignment))]);
  },
});

/** `x = [x, ...inputs][0]` */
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

function outcomesOf(tree: Tree, statement: t.TryStatement): t.Identifier[] {
  const caught = tree.bindingOf(statement.handler?.param);
  return [...assignedIn(tree, statement), ...(caught?.reads.length ? [caught] : [])].map(({identifier}) => identifier);
}

function decidesInlinedResult(tree: Tree, statement: t.TryStatement): boolean {
  const fn = tree.functionOf(statement);
  return !!fn && isInlined(tree, fn) && returnedBy(tree, fn).some(result => tree.contains(statement, result));
}
