import * as t from '@babel/types';
import {badCache} from '../explains.js';
import {defineRepair} from '../repair.js';
import type {Binding} from '../syntax/bindings.js';
import {replaceStatement, siblingsOf} from '../syntax/edit.js';
import {isNeverIf, neverIf, selfAssignment} from '../syntax/keep.js';
import {isInRender} from '../syntax/react.js';
import type {Tree} from '../syntax/tree.js';
import {assignedIn, declaredBefore, inputsOf} from '../syntax/visible.js';

/**
 * A constant counts as changing between renders when the nearest test above its assignment does. A jump or
 * `return` under a constant test hides the tests above that one, so they are read again by an `if` that never holds.
 */
export const jumpUnderBranch = defineRepair({
  name: 'jump-under-branch',
  explains: badCache,
  oneAtATime: true,
  triggers: tree =>
    tree
      .inFunctions('ContinueStatement', 'BreakStatement', 'ReturnStatement')
      .flatMap(jump => (t.isReturnStatement(jump) ? aroundNestedReturn(tree, jump) : leftUnderBranch(tree, jump)) ?? [])
      .filter(statement => {
        const siblings = siblingsOf(tree, statement);
        return (
          isInRender(tree, statement) &&
          !isNeverIf(siblings[siblings.indexOf(statement) + 1]) &&
          givenConstants(tree, statement).length > 0 &&
          inputsOf(tree, statement).length > 0
        );
      }),
  rewrite: (statement, tree) => {
    const assignments = givenConstants(tree, statement).map(({identifier}) => selfAssignment(identifier));
    replaceStatement(tree, statement, [statement, neverIf(inputsOf(tree, statement), assignments)]);
  },
});

/** The statement that a jump leaves or repeats, with its labels, when an `if` lies between the two. */
function leftUnderBranch(tree: Tree, jump: t.ContinueStatement | t.BreakStatement): t.Statement | undefined {
  const around = tree.ancestorsOf(jump).filter(at => t.isStatement(at));
  const index = around.findIndex(at =>
    jump.label
      ? t.isLabeledStatement(at) && at.label.name === jump.label.name
      : t.isLoop(at) || (t.isBreakStatement(jump) && t.isSwitchStatement(at)),
  );
  if (index < 0 || !around.slice(0, index).some(at => t.isIfStatement(at))) return undefined;
  return around.slice(index).find(at => !t.isLabeledStatement(tree.parentOf(at)));
}

/** The statement of a function's body that holds a `return` under two branches or more. */
function aroundNestedReturn(tree: Tree, exit: t.ReturnStatement): t.Statement | undefined {
  const around = tree.ancestorsOf(exit, tree.functionOf(exit)?.body).filter(at => t.isStatement(at));
  const branches = around.filter(at => t.isIfStatement(at) || t.isSwitchStatement(at) || t.isLoop(at));
  return branches.length > 1 ? around.at(-1) : undefined;
}

/** The variables that a statement sets without reading any that it leaves alone. */
function givenConstants(tree: Tree, statement: t.Statement): Binding[] {
  const assigned = assignedIn(tree, statement);
  const others = declaredBefore(tree, statement).filter(binding => !assigned.includes(binding));
  const readsNoOther = (store: t.Node | undefined): boolean =>
    !!store && others.every(other => !other.reads.some(read => tree.contains(store, read)));
  return assigned.filter(binding =>
    binding.writes.some(write => tree.contains(statement, write) && readsNoOther(tree.parentOf(write))),
  );
}
