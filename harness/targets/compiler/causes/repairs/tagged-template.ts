import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {parentOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {badCache} from '../explains.js';
import {isOpaque, opaque} from '../rewrites/keep.js';

/**
 * The compiler takes the result of a tagged template for a primitive, and caches it although it is changed later. The
 * repair passes it through a call.
 */
export const taggedTemplate = defineRepair({
  name: 'tagged-template',
  explains: badCache,
  triggers: file => findInFunctions(file, 'TaggedTemplateExpression').filter(node => !isOpaque(parentOf(node))),
  rewrite: (node, file) => replace(node, opaque(file, node)),
});
