import * as t from '@babel/types';
import {replaceStatement, siblingsOf} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import type {Binding} from '../../../../syntax/scope.js';
import {ancestorsOf, functionAround, parentOf, subtreeHas} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {isInRender} from '../analysis/react.js';
import {assignedIn, declaredBefore, inputsOf} from '../analysis/visible.js';
import {badCache} from '../explains.js';
import {isNeverIf, neverIf, selfAssignment} from '../rewrites/keep.js';

/**
 * After `if (a) x = 1`, `x` changes between renders because `a` does. The compiler looks only at the nearest test that
 * decides whether an assignment runs. A `break`, `continue` or `return` under a constant test makes that the nearest,
 * so `x` counts as constant. The repair adds an `if` that never holds, reads the real inputs and assigns `x`.
 */
export const jumpUnderBranch = defineRepair({
  name: 'jump-under-branch',
  explains: badCache,
  oneAtATime: true,
  triggers: file =>
    findInFunctions(file, 'ContinueStatement', 'BreakStatement', 'ReturnStatement')
      .flatMap(jump => (t.isReturnStatement(jump) ? aroundNestedReturn(jump) : leftUnderBranch(jump)) ?? [])
      .filter(statement => {
        const siblings = siblingsOf(statement);
        return (
          isInRender(statement) &&
          !isNeverIf(siblings[siblings.indexOf(statement) + 1]) &&
          givenConstants(file, statement).length > 0 &&
          inputsOf(file, statement).length > 0
        );
      }),
  rewrite: (statement, file) => {
    const assignments = givenConstants(file, statement).map(({identifier}) => selfAssignment(identifier));
    replaceStatement(statement, [statement, neverIf(inputsOf(file, statement), assignments)]);
  },
});

/** The statement that a jump leaves or repeats, with its labels, when an `if` lies between the two. */
function leftUnderBranch(jump: t.ContinueStatement | t.BreakStatement): t.Statement | undefined {
  const around = ancestorsOf(jump).filter(at => t.isStatement(at));
  const index = around.findIndex(at =>
    jump.label
      ? t.isLabeledStatement(at) && at.label.name === jump.label.name
      : t.isLoop(at) || (t.isBreakStatement(jump) && t.isSwitchStatement(at)),
  );
  if (index < 0 || !around.slice(0, index).some(at => t.isIfStatement(at))) return undefined;
  return around.slice(index).find(at => !t.isLabeledStatement(parentOf(at)));
}

/** The statement of a function's body that holds a `return` under two branches or more. */
function aroundNestedReturn(exit: t.ReturnStatement): t.Statement | undefined {
  const around = ancestorsOf(exit, functionAround(exit)?.body).filter(at => t.isStatement(at));
  const branches = around.filter(at => t.isIfStatement(at) || t.isSwitchStatement(at) || t.isLoop(at));
  return branches.length > 1 ? around.at(-1) : undefined;
}

/**
 * The variables that a statement gives a value which depends on no input: it reads only variables that the statement
 * itself assigns.
 */
function givenConstants(file: t.File, statement: t.Statement): Binding[] {
  const assigned = assignedIn(file, statement);
  const others = declaredBefore(file, statement).filter(binding => !assigned.includes(binding));
  const readsNoOther = (store: t.Node | undefined): boolean =>
    !!store && others.every(other => !other.reads.some(read => subtreeHas(store, read)));
  return assigned.filter(binding =>
    binding.writes.some(write => subtreeHas(statement, write) && readsNoOther(parentOf(write))),
  );
}
