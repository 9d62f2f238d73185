import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {namesIn} from '../syntax/bindings.js';
import {isOpaque, opaque} from '../syntax/keep.js';
import type {Tree} from '../syntax/tree.js';
import {declaredBefore} from '../syntax/visible.js';

/** What a `catch` receives is taken to be an alias of what the calls in its `try` return, and not of what they throw. */
export const thrownLocal = defineRepair({
  name: 'thrown-local',
  explains: anyBehaviour,
  triggers: tree =>
    tree.inFunctions('CatchClause').filter(clause => {
      const [first] = clause.body.body;
      const isLinked = t.isExpressionStatement(first) && isOpaque(first.expression);
      return !isLinked && !!tree.bindingOf(clause.param)?.reads.length && thrownTo(tree, clause).length > 0;
    }),
  rewrite: (clause, tree) => {
    const names = [...namesIn(clause.param), ...thrownTo(tree, clause)].map(({name}) => t.identifier(name));
    clause.body.body.unshift(t.expressionStatement(opaque(tree, ...names)));
  },
});

/** The local variables that some `throw` names, and that are declared by the time of this `try`. */
function thrownTo(tree: Tree, clause: t.CatchClause): t.Identifier[] {
  return declaredBefore(tree, clause.body)
    .filter(({declaration}) => declaration !== clause)
    .filter(({reads}) => reads.some(read => tree.ancestorsOf(read).some(at => t.isThrowStatement(at))))
    .map(({identifier}) => identifier);
}
