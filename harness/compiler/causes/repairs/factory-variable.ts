import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {blockBodyOf, replace} from '../syntax/edit.js';
import {componentOf, isInComponent, isInlined} from '../syntax/react.js';

/** A function that captures nothing of its component moves to the module, out of its factory. A named one stays. */
export const factoryVariable = defineRepair({
  name: 'factory-variable',
  explains: anyBehaviour,
  oneAtATime: true,
  triggers: tree =>
    tree.bindings
      .filter(({owner, identifier}) => owner && !isInComponent(tree, identifier))
      .flatMap(({reads, writes, owner}) =>
        [...reads, ...writes].filter(use => componentOf(tree, use) !== componentOf(tree, (owner as t.Function).body)),
      )
      .flatMap(use => tree.ancestorsOf(use, componentOf(tree, use)))
      .filter(node => t.isArrowFunctionExpression(node) || t.isFunctionExpression(node))
      .filter(fn => !('id' in fn && fn.id) && !isInlined(tree, fn)),
  rewrite: (fn, tree) => {
    const name = t.identifier(tree.freshName('closure'));
    replace(tree, fn, t.functionExpression(name, fn.params, blockBodyOf(tree, fn), fn.generator, fn.async));
  },
});
