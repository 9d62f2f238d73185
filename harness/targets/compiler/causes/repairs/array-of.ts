import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {badCache} from '../explains.js';

/** `Array.of` is described as only reading its arguments. An array literal is known to hold them. */
export const arrayOf = defineRepair({
  name: 'array-of',
  explains: badCache,
  triggers: file => findInFunctions(file, 'CallExpression').filter(({callee}) => t.matchesPattern(callee, 'Array.of')),
  rewrite: call => replace(call, t.arrayExpression(call.arguments.filter(part => !t.isArgumentPlaceholder(part)))),
});
