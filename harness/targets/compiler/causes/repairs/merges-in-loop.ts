import * as t from '@babel/types';
import {replaceStatement, siblingsOf} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import type {Binding} from '../../../../syntax/scope.js';
import {ancestorsOf, functionAround} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {assignedIn} from '../analysis/visible.js';
import {checkIs, eitherOf} from '../explains.js';
import {isOpaque, opaque} from '../rewrites/keep.js';

const MIN_WRITES = 3;

/**
 * Where two paths join, type inference gives a variable a copy of its type from each. In a loop, the type so doubles
 * with every statement that may assign the variable, until time or memory runs out. The repair follows each such
 * statement with `x = opaqueValue(x)`, whose type is unknown and therefore small.
 */
export const mergesInLoop = defineRepair({
  name: 'merges-in-loop',
  explains: eitherOf(checkIs('hang'), ({symptom}) => symptom === 'the compiler runs out of memory'),
  oneAtATime: true,
  triggers: file =>
    findInFunctions(file, 'ExpressionStatement', 'IfStatement', 'TryStatement', 'SwitchStatement')
      .filter(statement => ancestorsOf(statement, functionAround(statement)).some(at => t.isLoop(at)))
      .filter(statement => {
        const siblings = siblingsOf(statement);
        const isMended = isRestart(statement) || isRestart(siblings[siblings.indexOf(statement) + 1]);
        return siblings.length > 0 && !isMended && oftenAssigned(file, statement).length > 0;
      }),
  rewrite: (statement, file) => {
    const restarts = oftenAssigned(file, statement).map(({identifier: {name}}) =>
      t.expressionStatement(t.assignmentExpression('=', t.identifier(name), opaque(file, t.identifier(name)))),
    );
    replaceStatement(statement, [statement, ...restarts]);
  },
});

function oftenAssigned(file: t.File, statement: t.Statement): Binding[] {
  const fn = functionAround(statement);
  return assignedIn(file, statement).filter(({owner, writes}) => owner === fn && writes.length >= MIN_WRITES);
}

function isRestart(statement: t.Node | undefined): boolean {
  const store = t.isExpressionStatement(statement) ? statement.expression : undefined;
  if (!t.isAssignmentExpression(store) || !t.isIdentifier(store.left) || !isOpaque(store.right)) return false;
  return t.isIdentifier(store.right.arguments[0], {name: store.left.name});
}
