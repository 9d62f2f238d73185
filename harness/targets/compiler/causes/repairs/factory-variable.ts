import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import type {Binding} from '../syntax/bindings.js';
import {blockBodyOf, replace} from '../syntax/edit.js';
import {calleeName, componentOf, isInComponent} from '../syntax/react.js';
import type {Tree} from '../syntax/tree.js';
import {resultsOf, storedIn} from '../syntax/values.js';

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
      .flatMap(use => withCopies(tree, use))
      .flatMap(use => tree.ancestorsOf(use, componentOf(tree, use)))
      .filter(node => t.isArrowFunctionExpression(node) || t.isFunctionExpression(node))
      // An immediate call counts too: in a handler or a loop's head it is not inlined.
      .filter(fn => !('id' in fn && fn.id) && calleeName(tree.parentOf(fn)) !== 'useMemo'),
  rewrite: (fn, tree) => {
    const name = t.identifier(tree.freshName('closure'));
    replace(tree, fn, t.functionExpression(name, fn.params, blockBodyOf(tree, fn), fn.generator, fn.async));
  },
});

/** A read, and the reads of the variables that it is copied to, which constant propagation turns into the first. */
function withCopies(tree: Tree, read: t.Node, seen = new Set<Binding>()): t.Node[] {
  const copies = tree.bindings.filter(
    binding => !seen.has(binding) && storedIn(tree, binding).some(value => isCopyOf(tree, value, read)),
  );
  for (const copy of copies) seen.add(copy);
  return [read, ...copies.flatMap(({reads}) => reads.flatMap(next => withCopies(tree, next, seen)))];
}

function isCopyOf(tree: Tree, value: t.Node, read: t.Node): boolean {
  return value === read || resultsOf(tree, value).some(result => isCopyOf(tree, result, read));
}
