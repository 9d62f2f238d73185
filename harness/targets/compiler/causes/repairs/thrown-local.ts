import * as t from '@babel/types';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {bindingOf, namesIn} from '../../../../syntax/scope.js';
import {ancestorsOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {declaredBefore} from '../analysis/visible.js';
import {badCache} from '../explains.js';
import {isOpaque, opaque} from '../rewrites/keep.js';

/** What a `catch` receives is taken to be an alias of what the calls in its `try` return, and not of what they throw. */
export const thrownLocal = defineRepair({
  name: 'thrown-local',
  explains: badCache,
  triggers: file =>
    findInFunctions(file, 'CatchClause').filter(clause => {
      const [first] = clause.body.body;
      const isLinked = t.isExpressionStatement(first) && isOpaque(first.expression);
      return !isLinked && !!bindingOf(clause.param)?.reads.length && thrownTo(file, clause).length > 0;
    }),
  rewrite: (clause, file) => {
    const names = [...namesIn(clause.param), ...thrownTo(file, clause)].map(({name}) => t.identifier(name));
    clause.body.body.unshift(t.expressionStatement(opaque(file, ...names)));
  },
});

/** The local variables that some `throw` names, and that are declared by the time of this `try`. */
function thrownTo(file: t.File, clause: t.CatchClause): t.Identifier[] {
  return declaredBefore(file, clause.body)
    .filter(({declaration}) => declaration !== clause)
    .filter(({reads}) => reads.some(read => ancestorsOf(read).some(at => t.isThrowStatement(at))))
    .map(({identifier}) => identifier);
}
