import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {badCache} from '../explains.js';
import {isOpaque, opaque} from '../rewrites/keep.js';

/** The callback of `Array.from` is not known to be given the items of an array, so what it does to them is missed. */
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
