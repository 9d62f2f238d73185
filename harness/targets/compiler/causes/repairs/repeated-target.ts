import * as t from '@babel/types';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {nodesOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {effectsOf} from '../analysis/effects.js';
import {operandsOf} from '../analysis/operands.js';
import {wrongCode} from '../explains.js';
import {canSpill, spillOperands} from '../rewrites/spill.js';

/**
 * `a[f()] += 1` and `a[f()]++` are printed as `a[f()] = a[f()] + 1`, which calls `f` twice. The repair computes the
 * object and the key in statements of their own.
 */
export const repeatedTarget = defineRepair({
  name: 'repeated-target',
  explains: wrongCode,
  oneAtATime: true,
  triggers: file =>
    findInFunctions(file, 'AssignmentExpression', 'UpdateExpression').filter(node => {
      const hasEffect = (part: t.Node): boolean =>
        effectsOf(file, part).changesObjects ||
        effectsOf(file, part).writes.size > 0 ||
        // A spread uses an iterator up.
        nodesOf(part).some(inner => t.isSpreadElement(inner));
      return node.operator !== '=' && targetParts(node).some(hasEffect) && canSpill(node);
    }),
  rewrite: (node, file) => spillOperands(file, node, targetParts(node).at(-1)),
});

function targetParts(node: t.AssignmentExpression | t.UpdateExpression): t.Node[] {
  return operandsOf(t.isUpdateExpression(node) ? node.argument : node.left);
}
