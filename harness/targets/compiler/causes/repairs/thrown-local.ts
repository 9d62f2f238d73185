import * as t from '@babel/types';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {bindingOf, namesIn} from '../../../../syntax/scope.js';
import {ancestorsOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {declaredBefore} from '../analysis/visible.js';
import {badCache} from '../explains.js';
import {isOpaque, opaque} from '../rewrites/keep.js';

/**
 * The compiler does not know that the parameter of a `catch` block may be a local object that was thrown, so it misses
 * a change made through it. The repair passes both to one call, which for all the compiler knows links them.
 */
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
