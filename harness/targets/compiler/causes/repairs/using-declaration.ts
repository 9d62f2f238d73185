import * as t from '@babel/types';
import {moduleHelper, siblingsOf} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {functionAround, parentOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {symptomIs} from '../explains.js';

const WITH_RESOURCE = '(resource, run) => { using held = resource; return run(held); }';

/**
 * Babel's plugin prints `using` as `const`, so nothing is disposed. The repair moves the `using` into a helper that is
 * not compiled, and makes the rest of the function its callback.
 */
export const usingDeclaration = defineRepair({
  name: 'using-declaration',
  explains: symptomIs('wrongValue'),
  oneAtATime: true,
  triggers: file =>
    findInFunctions(file, 'VariableDeclaration').filter(node => {
      const fn = functionAround(node);
      const isPlain = fn && !fn.async && !fn.generator && parentOf(node) === fn.body && !isHelper(fn);
      return node.kind === 'using' && node.declarations.length === 1 && isPlain;
    }),
  rewrite: (node, file) => {
    const {id, init} = node.declarations[0] as t.VariableDeclarator;
    const statements = siblingsOf(node);
    const [, ...rest] = statements.splice(statements.indexOf(node));
    const run = t.arrowFunctionExpression([id as t.Identifier], t.blockStatement(rest));
    const helper = moduleHelper(file, 'withResource', WITH_RESOURCE);
    statements.push(t.returnStatement(t.callExpression(helper, [init as t.Expression, run])));
  },
});

function isHelper(fn: t.Function): boolean {
  const parent = parentOf(fn);
  return t.isVariableDeclarator(parent) && t.isIdentifier(parent.id, {name: 'withResource'});
}
