import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {badCache} from '../explains.js';

/**
 * The compiler does not know that `Array.of(list)` holds `list`, so it misses a change made through the result, and
 * caches `list`. The repair writes `[list]`, which it understands.
 */
export const arrayOf = defineRepair({
  name: 'array-of',
  explains: badCache,
  triggers: file => findInFunctions(file, 'CallExpression').filter(({callee}) => t.matchesPattern(callee, 'Array.of')),
  rewrite: call => replace(call, t.arrayExpression(call.arguments.filter(part => !t.isArgumentPlaceholder(part)))),
});
