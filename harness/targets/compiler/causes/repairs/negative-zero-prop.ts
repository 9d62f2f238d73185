import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findAll} from '../../../../syntax/lookup.js';
import {functionAround} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {badCache} from '../explains.js';

/**
 * The cache compares with `!==`, so it misses a prop that goes from 0 to -0. The repair passes the negative number
 * nearest to zero in place of -0.
 */
export const negativeZeroProp = defineRepair({
  name: 'negative-zero-prop',
  explains: badCache,
  triggers: file =>
    findAll(file, 'UnaryExpression').filter(node => {
      return node.operator === '-' && t.isNumericLiteral(node.argument, {value: 0}) && !functionAround(node);
    }),
  rewrite: node => replace(node.argument, t.numericLiteral(Number.MIN_VALUE)),
});
