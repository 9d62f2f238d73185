import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {constantsOf} from '../syntax/constants.js';
import {replace} from '../syntax/edit.js';

/** A constant -0 is printed as `0`. What passes through `Number` is not folded. */
export const foldedNegativeZero = defineRepair({
  name: 'folded-negative-zero',
  explains: anyBehaviour,
  oneAtATime: true,
  triggers: tree =>
    tree.inFunctions('UnaryExpression', 'BinaryExpression', 'AssignmentExpression').filter(node => {
      return /^[-*/%]/.test(node.operator) && constantsOf(tree, node).some(value => Object.is(value, -0));
    }),
  rewrite: (node, tree) => {
    const operand = t.isUnaryExpression(node) ? node.argument : node.right;
    replace(tree, operand, t.callExpression(t.identifier('Number'), [operand]));
  },
});
