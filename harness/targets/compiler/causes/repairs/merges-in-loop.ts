import * as t from '@babel/types';
import {checkIs, eitherOf} from '../explains.js';
import {defineRepair} from '../repair.js';
import type {Binding} from '../syntax/bindings.js';
import {replaceStatement, siblingsOf} from '../syntax/edit.js';
import {isOpaque, opaque} from '../syntax/keep.js';
import type {Tree} from '../syntax/tree.js';
import {assignedIn} from '../syntax/visible.js';

const MIN_WRITES = 3;

/**
 * The type of a variable holds a copy of its earlier type for each path that joins, so in a loop it doubles with every
 * statement that may assign it. A call of unknown type after each such statement starts it afresh.
 */
export const mergesInLoop = defineRepair({
  name: 'merges-in-loop',
  explains: eitherOf(checkIs('hang'), ({symptom}) => symptom === 'the compiler runs out of memory'),
  oneAtATime: true,
  triggers: tree =>
    tree
      .inFunctions('ExpressionStatement', 'IfStatement', 'TryStatement', 'SwitchStatement')
      .filter(statement => tree.ancestorsOf(statement, tree.functionOf(statement)).some(at => t.isLoop(at)))
      .filter(statement => {
        const siblings = siblingsOf(tree, statement);
        const isMended = isRestart(statement) || isRestart(siblings[siblings.indexOf(statement) + 1]);
        return siblings.length > 0 && !isMended && oftenAssigned(tree, statement).length > 0;
      }),
  rewrite: (statement, tree) => {
    const restarts = oftenAssigned(tree, statement).map(({identifier: {name}}) =>
      t.expressionStatement(t.assignmentExpression('=', t.identifier(name), opaque(tree, t.identifier(name)))),
    );
    replaceStatement(tree, statement, [statement, ...restarts]);
  },
});

function oftenAssigned(tree: Tree, statement: t.Statement): Binding[] {
  const fn = tree.functionOf(statement);
  return assignedIn(tree, statement).filter(({owner, writes}) => owner === fn && writes.length >= MIN_WRITES);
}

function isRestart(statement: t.Node | undefined): boolean {
  const store = t.isExpressionStatement(statement) ? statement.expression : undefined;
  if (!t.isAssignmentExpression(store) || !t.isIdentifier(store.left) || !isOpaque(store.right)) return false;
  return t.isIdentifier(store.right.arguments[0], {name: store.left.name});
}
