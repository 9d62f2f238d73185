import {replaceStatement} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {wrongCode} from '../explains.js';

/**
 * The compiler takes the signatures of an overloaded local function for its declaration, and loses the function. The
 * repair removes them, since they mean nothing at run time.
 */
export const localOverloads = defineRepair({
  name: 'local-overloads',
  explains: wrongCode,
  triggers: file => findInFunctions(file, 'TSDeclareFunction'),
  rewrite: signature => replaceStatement(signature, []),
});
