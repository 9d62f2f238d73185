import * as t from '@babel/types';
import {badCache} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replace} from '../syntax/edit.js';

/** The cache takes 0 and -0 for equal. No program means the same without -0, so it gets the nearest number below. */
export const negativeZeroProp = defineRepair({
  name: 'negative-zero-prop',
  explains: badCache,
  triggers: tree =>
    tree.all('UnaryExpression').filter(node => {
      return node.operator === '-' && t.isNumericLiteral(node.argument, {value: 0}) && !tree.functionOf(node);
    }),
  rewrite: (node, tree) => replace(tree, node.argument, t.numericLiteral(Number.MIN_VALUE)),
});
