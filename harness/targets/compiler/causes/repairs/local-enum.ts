import type * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {addToModule, rename, replaceStatement} from '../syntax/edit.js';
import type {Tree} from '../syntax/tree.js';

/** An enum is copied to the output where it stands, even into a memo block, and its name counts as a global's. */
export const localEnum = defineRepair({
  name: 'local-enum',
  explains: anyBehaviour,
  triggers: tree => tree.inFunctions('TSEnumDeclaration').filter(node => !usesLocal(tree, node)),
  rewrite: (node, tree) => {
    const binding = tree.bindingOf(node.id);
    if (binding) rename(tree, binding, 'Enum');
    replaceStatement(tree, node, []);
    addToModule(tree, node);
  },
});

function usesLocal(tree: Tree, node: t.TSEnumDeclaration): boolean {
  return tree.bindings.some(
    ({identifier, reads}) => identifier !== node.id && reads.some(read => tree.contains(node, read)),
  );
}
