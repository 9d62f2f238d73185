import * as t from '@babel/types';
import {badCache} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replace} from '../syntax/edit.js';
import {calleeName, isInRender} from '../syntax/react.js';
import type {Tree} from '../syntax/tree.js';

/** How the sign of a zero shows: by itself, or as the sign of a quotient. */
const SHOWS_SIGN = /-0(?![.\d])|-Infinity/;

/** The cache takes 0 and -0 for equal. Adding 0 to what arithmetic gives turns -0 into 0, and changes no other number. */
export const computedNegativeZero = defineRepair({
  name: 'computed-negative-zero',
  explains: difference => badCache(difference) && SHOWS_SIGN.test(difference.message),
  oneAtATime: true,
  triggers: tree =>
    tree
      .inFunctions('BinaryExpression', 'UnaryExpression', 'CallExpression')
      .filter(node => mayGiveNegativeZero(node) && isInRender(tree, node) && !isAddedToZero(tree, node)),
  rewrite: (node, tree) => replace(tree, node, t.binaryExpression('+', node, t.numericLiteral(0))),
});

function mayGiveNegativeZero(node: t.Node): boolean {
  if (t.isBinaryExpression(node)) return ['*', '/', '%'].includes(node.operator);
  if (t.isUnaryExpression(node)) return node.operator === '-' && !t.isLiteral(node.argument);
  return /^(round|ceil|trunc)$/.test(calleeName(node));
}

function isAddedToZero(tree: Tree, node: t.Node): boolean {
  const parent = tree.parentOf(node);
  return t.isBinaryExpression(parent, {operator: '+'}) && t.isNumericLiteral(parent.right, {value: 0});
}
