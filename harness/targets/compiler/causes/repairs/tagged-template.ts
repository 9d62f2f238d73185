import {badCache} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replace} from '../syntax/edit.js';
import {isOpaque, opaque} from '../syntax/keep.js';

/** The result of a tagged template counts as a primitive, which nothing can change. */
export const taggedTemplate = defineRepair({
  name: 'tagged-template',
  explains: badCache,
  triggers: tree => tree.inFunctions('TaggedTemplateExpression').filter(node => !isOpaque(tree.parentOf(node))),
  rewrite: (node, tree) => replace(tree, node, opaque(tree, node)),
});
