import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replace} from '../syntax/edit.js';
import {isOpaque, opaque} from '../syntax/keep.js';
import {isCall, isMember} from '../syntax/react.js';
import {isValueUsed, sourcesOf} from '../syntax/values.js';

/** In `prop && local`, the value may be the prop, so it counts as frozen and calls that change it are ignored. */
export const maybeFrozen = defineRepair({
  name: 'maybe-frozen',
  explains: anyBehaviour,
  triggers: tree =>
    tree
      .inFunctions('LogicalExpression')
      .filter(
        node => node.operator === '&&' && isValueUsed(tree, node) && sourcesOf(tree, node.right).some(mayBeNewObject),
      )
      .map(({left}) => left)
      .filter(left => sourcesOf(tree, left).some(mayBeFrozen)),
  rewrite: (left, tree) => replace(tree, left, opaque(tree, left)),
});

function mayBeFrozen(node: t.Node): boolean {
  return !isOpaque(node) && (t.isIdentifier(node) || isMember(node) || isCall(node));
}

function mayBeNewObject(node: t.Node): boolean {
  return t.isArrayExpression(node) || t.isObjectExpression(node) || t.isNewExpression(node) || mayBeFrozen(node);
}
