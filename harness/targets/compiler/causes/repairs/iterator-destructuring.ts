import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {moduleHelper, replace} from '../syntax/edit.js';
import {functionsRunBy} from '../syntax/effects.js';
import {calleeName, isCall, isMember} from '../syntax/react.js';
import type {Tree} from '../syntax/tree.js';
import {sourcesOf} from '../syntax/values.js';

/** Destructuring counts as a plain read: it neither changes an iterator nor needs to happen. A call does both. */
export const iteratorDestructuring = defineRepair({
  name: 'iterator-destructuring',
  explains: anyBehaviour,
  triggers: tree =>
    tree.inFunctions('ArrayPattern').flatMap(pattern => {
      const parent = tree.parentOf(pattern);
      const value = t.isVariableDeclarator(parent)
        ? parent.init
        : t.isAssignmentExpression(parent)
          ? parent.right
          : undefined;
      return value && sourcesOf(tree, value).some(source => makesIterator(tree, source)) ? [{pattern, value}] : [];
    }),
  rewrite: ({pattern: {elements}, value}, tree) => {
    const count = t.numericLiteral(t.isRestElement(elements.at(-1)) ? Number.MAX_SAFE_INTEGER : elements.length);
    replace(tree, value, t.callExpression(moduleHelper(tree, 'takeItems', TAKE_ITEMS), [value, count]));
  },
});

const TAKE_ITEMS = `(iterable, count) => {
  const items = [];
  if (count > 0) for (const item of iterable) if (items.push(item) === count) break;
  return items;
}`;

function makesIterator(tree: Tree, node: t.Node): boolean {
  if (!isCall(node)) return false;
  if (functionsRunBy(tree, node).some(fn => fn.generator)) return true;
  if (!isMember(node.callee) || t.isIdentifier(node.callee.object, {name: 'Object'})) return false;
  return node.callee.computed || /^(values|keys|entries|matchAll)$/.test(calleeName(node));
}
