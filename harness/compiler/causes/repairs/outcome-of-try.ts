import * as t from '@babel/types';
import {badCache} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replaceStatement} from '../syntax/edit.js';
import {isNeverIf, neverIf, selfAssignment} from '../syntax/keep.js';
import {isCall, isDependencyList, isInlined, isInRender} from '../syntax/react.js';
import type {Tree} from '../syntax/tree.js';
import {returnedBy, rootOf} from '../syntax/values.js';
import {declaredBefore} from '../syntax/visible.js';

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
        !clause.body.body.some(isNeverIf) &&
        inputsOf(tree, statement).length > 0
      );
    }),
  rewrite: (clause, tree) => {
    const statement = tree.parentOf(clause) as t.TryStatement;
    const inputs = inputsOf(tree, statement);
    const outcomes = outcomesOf(tree, statement);
    const lasting = outcomes.filter(name => name !== clause.param);
    const exit = decidesInlinedResult(tree, statement) ? [t.returnStatement()] : [];
    clause.body.body.unshift(
      neverIf(inputs, outcomes.map(selfAssignment)),
      ...exit.map(only => neverIf(inputs, [only])),
    );
    if (lasting.length > 0)
      replaceStatement(tree, statement, [statement, neverIf(inputs, lasting.map(selfAssignment))]);
  },
});

/** What the `try` block reads from before it. Inside `useMemo`, anything from outside must be a listed dependency. */
function inputsOf(tree: Tree, statement: t.TryStatement): t.Expression[] {
  const read = declaredBefore(tree, statement).filter(({reads}) =>
    reads.some(name => tree.contains(statement.block, name)),
  );
  const memo = tree.ancestorsOf(statement).find(at => isCall(at) && isDependencyList(tree, at.arguments[1]));
  const list = isCall(memo) && memo.arguments[1];
  if (!memo || !list || !t.isArrayExpression(list)) return read.map(({identifier}) => t.identifier(identifier.name));
  const listed = list.elements
    .filter(path => t.isExpression(path))
    .filter(path => read.some(binding => binding === tree.bindingOf(rootOf(path))));
  return [
    ...listed,
    ...read.filter(({scope}) => tree.contains(memo, scope)).map(({identifier}) => t.identifier(identifier.name)),
  ];
}

function outcomesOf(tree: Tree, statement: t.TryStatement): t.Identifier[] {
  const caught = tree.bindingOf(statement.handler?.param);
  const assigned = declaredBefore(tree, statement).filter(({writes}) =>
    writes.some(write => tree.contains(statement, write)),
  );
  return [...assigned, ...(caught?.reads.length ? [caught] : [])].map(({identifier}) => identifier);
}

function decidesInlinedResult(tree: Tree, statement: t.TryStatement): boolean {
  const fn = tree.functionOf(statement);
  return !!fn && isInlined(tree, fn) && returnedBy(tree, fn).some(result => tree.contains(statement, result));
}
