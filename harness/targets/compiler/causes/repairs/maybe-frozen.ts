import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {isCall, isMember} from '../../../../syntax/names.js';
import {defineRepair} from '../../../repair.js';
import {isValueUsed, sourcesOf} from '../analysis/values.js';
import {badCache} from '../explains.js';
import {isOpaque, opaque} from '../rewrites/keep.js';

/**
 * `prop && list` may be the prop, which must not be changed. So the compiler takes the result for frozen, ignores a
 * `push` to it, and caches `list`. The repair passes the left side through a call, whose result is not known to be
 * frozen.
 */
export const maybeFrozen = defineRepair({
  name: 'maybe-frozen',
  explains: badCache,
  triggers: file =>
    findInFunctions(file, 'LogicalExpression')
      .filter(node => node.operator === '&&' && isValueUsed(node) && sourcesOf(node.right).some(mayBeNewObject))
      .map(({left}) => left)
      .filter(left => sourcesOf(left).some(mayBeFrozen)),
  rewrite: (left, file) => replace(left, opaque(file, left)),
});

function mayBeFrozen(node: t.Node): boolean {
  return !isOpaque(node) && (t.isIdentifier(node) || isMember(node) || isCall(node));
}

function mayBeNewObject(node: t.Node): boolean {
  return t.isArrayExpression(node) || t.isObjectExpression(node) || t.isNewExpression(node) || mayBeFrozen(node);
}
