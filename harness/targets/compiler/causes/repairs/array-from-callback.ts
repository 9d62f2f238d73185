import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {badCache} from '../explains.js';
import {isOpaque, opaque} from '../rewrites/keep.js';

/**
 * The compiler does not know that `Array.from([list], each => each.push(x))` gives `list` to the callback, so it misses
 * the change and caches `list`. The repair passes the items through a call, which for all the compiler knows changes
 * them.
 */
export const arrayFromCallback = defineRepair({
  name: 'array-from-callback',
  explains: badCache,
  triggers: file =>
    findInFunctions(file, 'CallExpression').flatMap(({callee, arguments: [items, callback]}) => {
      const takesItem = t.isFunction(callback) && callback.params.length > 0;
      return t.matchesPattern(callee, 'Array.from') && takesItem && t.isExpression(items) && !isOpaque(items)
        ? [items]
        : [];
    }),
  rewrite: (items, file) => replace(items, opaque(file, items)),
});
