import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {effectsOf} from '../syntax/effects.js';
import {operandsOf} from '../syntax/operands.js';
import {canSpill, spillOperands} from '../syntax/spill.js';

/** `a[k] += v` and `a[k]++` are printed as `a[k] = a[k] + v`, with whatever computes `a` and `k` in both places. */
export const repeatedTarget = defineRepair({
  name: 'repeated-target',
  explains: anyBehaviour,
  oneAtATime: true,
  triggers: tree =>
    tree.inFunctions('AssignmentExpression', 'UpdateExpression').filter(node => {
      const hasEffect = (part: t.Node): boolean =>
        effectsOf(tree, part).changesObjects || effectsOf(tree, part).writes.size > 0;
      return node.operator !== '=' && targetParts(node).some(hasEffect) && canSpill(tree, node);
    }),
  rewrite: (node, tree) => spillOperands(tree, node, targetParts(node).at(-1)),
});

function targetParts(node: t.AssignmentExpression | t.UpdateExpression): t.Node[] {
  return operandsOf(t.isUpdateExpression(node) ? node.argument : node.left);
}
