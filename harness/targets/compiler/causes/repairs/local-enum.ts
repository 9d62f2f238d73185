import type * as t from '@babel/types';
import {addToModule, rename, replaceStatement} from '../../../../syntax/edit.js';
import {findInFunctions, variablesOf} from '../../../../syntax/lookup.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {subtreeHas} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {wrongCode} from '../explains.js';

/**
 * The compiler copies an enum to its output where it stands. If that is inside a memo block, later code cannot see it.
 * The repair moves the enum to module level.
 */
export const localEnum = defineRepair({
  name: 'local-enum',
  explains: wrongCode,
  triggers: file => findInFunctions(file, 'TSEnumDeclaration').filter(node => !usesLocal(file, node)),
  rewrite: (node, file) => {
    const binding = bindingOf(node.id);
    if (binding) rename(file, binding, 'Enum');
    replaceStatement(node, []);
    addToModule(file, node);
  },
});

function usesLocal(file: t.File, node: t.TSEnumDeclaration): boolean {
  return variablesOf(file).some(
    ({identifier, reads}) => identifier !== node.id && reads.some(read => subtreeHas(node, read)),
  );
}
