import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replace} from '../syntax/edit.js';

/** `Array.of` is described as only reading its arguments. An array literal is known to hold them. */
export const arrayOf = defineRepair({
  name: 'array-of',
  explains: anyBehaviour,
  triggers: tree => tree.inFunctions('CallExpression').filter(({callee}) => t.matchesPattern(callee, 'Array.of')),
  rewrite: (call, tree) =>
    replace(tree, call, t.arrayExpression(call.arguments.filter(part => !t.isArgumentPlaceholder(part)))),
});
