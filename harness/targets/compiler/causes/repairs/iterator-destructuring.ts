import * as t from '@babel/types';
import {moduleHelper, replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {isCall, isMember, spelledCalleeName} from '../../../../syntax/names.js';
import {parentOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {functionsRunBy} from '../analysis/effects.js';
import {sourcesOf} from '../analysis/values.js';
import {anyBehaviour} from '../explains.js';

/**
 * `const [first] = iterator` advances the iterator, but the compiler takes it for a plain read, which it may remove or
 * cache. The repair takes the items in a helper call, which for all the compiler knows changes its argument.
 */
export const iteratorDestructuring = defineRepair({
  name: 'iterator-destructuring',
  explains: anyBehaviour,
  triggers: file =>
    findInFunctions(file, 'ArrayPattern').flatMap(pattern => {
      const parent = parentOf(pattern);
      const value = t.isVariableDeclarator(parent)
        ? parent.init
        : t.isAssignmentExpression(parent)
          ? parent.right
          : undefined;
      return value && sourcesOf(value).some(source => makesIterator(file, source)) ? [{pattern, value}] : [];
    }),
  rewrite: ({pattern: {elements}, value}, file) => {
    const count = t.numericLiteral(t.isRestElement(elements.at(-1)) ? Number.MAX_SAFE_INTEGER : elements.length);
    replace(value, t.callExpression(moduleHelper(file, 'takeItems', TAKE_ITEMS), [value, count]));
  },
});

const TAKE_ITEMS = `(iterable, count) => {
  const items = [];
  if (count > 0) for (const item of iterable) if (items.push(item) === count) break;
  return items;
}`;

function makesIterator(file: t.File, node: t.Node): boolean {
  if (!isCall(node)) return false;
  if (functionsRunBy(file, node).some(fn => fn.generator)) return true;
  if (!isMember(node.callee) || t.isIdentifier(node.callee.object, {name: 'Object'})) return false;
  return node.callee.computed || /^(values|keys|entries|matchAll)$/.test(spelledCalleeName(node));
}
