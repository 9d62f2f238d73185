import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {spelledCalleeName} from '../../../../syntax/names.js';
import {parentOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {isInRender} from '../analysis/react.js';
import {badCache} from '../explains.js';

/** How the sign of a zero shows: by itself, or as the sign of a quotient. */
const SHOWS_SIGN = /-0(?![.\d])|-Infinity/;

/**
 * The cache compares with `!==`, so it misses a change from 0 to -0. The repair adds 0 to the arithmetic that can give
 * -0. That turns -0 into 0, and changes no other number.
 */
export const computedNegativeZero = defineRepair({
  name: 'computed-negative-zero',
  explains: difference => badCache(difference) && SHOWS_SIGN.test(difference.message),
  oneAtATime: true,
  triggers: file =>
    findInFunctions(file, 'BinaryExpression', 'UnaryExpression', 'CallExpression').filter(
      node => mayGiveNegativeZero(node) && isInRender(node) && !isAddedToZero(node),
    ),
  rewrite: node => replace(node, t.binaryExpression('+', node, t.numericLiteral(0))),
});

function mayGiveNegativeZero(node: t.Node): boolean {
  if (t.isBinaryExpression(node)) return ['*', '/', '%'].includes(node.operator);
  if (t.isUnaryExpression(node)) return node.operator === '-' && !t.isLiteral(node.argument);
  return /^(round|ceil|trunc)$/.test(spelledCalleeName(node));
}

function isAddedToZero(node: t.Node): boolean {
  const parent = parentOf(node);
  return t.isBinaryExpression(parent, {operator: '+'}) && t.isNumericLiteral(parent.right, {value: 0});
}
