import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {isInlined} from '../syntax/react.js';

/** `arguments` counts as a global, so a function that reads it may be inlined. One with a parameter never is. */
export const inlinedArguments = defineRepair({
  name: 'inlined-arguments',
  explains: anyBehaviour,
  triggers: tree =>
    tree
      .all('Identifier')
      .filter(({name}) => name === 'arguments')
      .flatMap(use => tree.ancestorsOf(use).find(at => t.isFunction(at) && !t.isArrowFunctionExpression(at)) ?? [])
      .filter(fn => t.isFunctionExpression(fn))
      .filter(fn => isInlined(tree, fn)),
  rewrite: (fn, tree) => fn.params.push(t.identifier(tree.freshName('unused'))),
});
