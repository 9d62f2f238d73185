import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {constantsOf} from '../analysis/constants.js';
import {wrongCode} from '../explains.js';

/**
 * The compiler folds `-0` or `0 * -1` to a constant, and prints it as `0`. The repair wraps an operand in `Number()`,
 * so nothing is folded.
 */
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
