import * as t from '@babel/types';
import {isCall, isMember} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {contains, nodesOf} from '../../../../syntax/tree.js';

/**
 * Finds loops that can never end. Shrinking often removes the `i++` of a loop, and running such a candidate is slow.
 */
export function endlessLoops(file: t.File): string[] {
  return nodesOf(file).flatMap(node =>
    t.isLoop(node) && !t.isForXStatement(node) && isEndless(node) ? ['has a loop that nothing ends'] : [],
  );
}

function isEndless(loop: t.ForStatement | t.While): boolean {
  const isExit = (node: t.Node): boolean =>
    t.isBreakStatement(node) || t.isReturnStatement(node) || t.isThrowStatement(node);
  const mayChange = (node: t.Node): boolean =>
    isCall(node) || isMember(node) || (bindingOf(node)?.writes.some(write => contains(loop, write)) ?? false);
  const isNeverTrue = t.isBooleanLiteral(loop.test, {value: false}) || t.isNumericLiteral(loop.test, {value: 0});
  return !isNeverTrue && !nodesOf(loop.body).some(isExit) && !(loop.test && nodesOf(loop.test).some(mayChange));
}
