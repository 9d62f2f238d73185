import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {constantsOf} from '../analysis/constants.js';
import {wrongCode} from '../explains.js';

/** A constant -0 is printed as `0`. What passes through `Number` is not folded. */
export const foldedNegativeZero = defineRepair({
  name: 'folded-negative-zero',
  explains: wrongCode,
  oneAtATime: true,
  triggers: file =>
    findInFunctions(file, 'UnaryExpression', 'BinaryExpression', 'AssignmentExpression').filter(node => {
      return /^[-*/%]/.test(node.operator) && constantsOf(node).some(value => Object.is(value, -0));
    }),
  rewrite: node => {
    const operand = t.isUnaryExpression(node) ? node.argument : node.right;
    replace(operand, t.callExpression(t.identifier('Number'), [operand]));
  },
});
