import * as t from '@babel/types';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {isCall, isMember} from '../../../../syntax/names.js';
import {defineRepair} from '../../../repair.js';
import {operandsOf} from '../analysis/operands.js';
import {isInRender} from '../analysis/react.js';
import {badCache} from '../explains.js';
import {canSpill, spillOperands} from '../rewrites/spill.js';

/**
 * In `[(a.b = 1, 0)]` the array gets a memo block, and the mutation goes into it, so a cache hit skips the mutation.
 * The repair moves that operand into a statement before the array.
 */
export const mutationInComma = defineRepair({
  name: 'mutation-in-comma',
  explains: badCache,
  oneAtATime: true,
  triggers: file =>
    findInFunctions(file, 'ArrayExpression', 'ObjectExpression', 'JSXElement', 'JSXFragment').flatMap(literal => {
      const last = operandsOf(literal).findLast(mutatesOnTheWay);
      return last && isInRender(literal) && canSpill(literal) ? [{literal, last}] : [];
    }),
  rewrite: ({literal, last}, file) => spillOperands(file, literal, last),
});

function mutatesOnTheWay(operand: t.Node): boolean {
  const mayMutate = (part: t.Node): boolean => isCall(part) || (t.isAssignmentExpression(part) && isMember(part.left));
  if (t.isSequenceExpression(operand)) return operand.expressions.slice(0, -1).some(mayMutate);
  const isPartOfBlock = t.isBinaryExpression(operand) || t.isUnaryExpression(operand) || t.isTemplateLiteral(operand);
  return isPartOfBlock && operandsOf(operand).some(mutatesOnTheWay);
}
