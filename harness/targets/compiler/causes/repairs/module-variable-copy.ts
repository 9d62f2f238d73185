import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {variablesOf} from '../../../../syntax/lookup.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {functionAround, parentOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {isInComponent} from '../analysis/react.js';
import {resultsOf} from '../analysis/values.js';
import {wrongCode} from '../explains.js';
import {opaque} from '../rewrites/keep.js';

/**
 * After `const ticket = next`, where `next` is a `let` of the module, the compiler replaces `ticket` by `next`, though
 * that may have changed in between. The repair copies it through a call.
 */
export const moduleVariableCopy = defineRepair({
  name: 'module-variable-copy',
  explains: wrongCode,
  triggers: file =>
    variablesOf(file)
      .filter(({identifier, writes}) => writes.length > 0 && !isInComponent(file, identifier))
      .flatMap(({reads}) => reads.filter(read => t.isIdentifier(read)))
      .filter(read => isCopied(read)),
  rewrite: (read, file) => replace(read, opaque(file, read)),
});

function isCopied(value: t.Node): boolean {
  const parent = parentOf(value);
  if (t.isVariableDeclarator(parent)) return !!functionAround(parent);
  if (t.isAssignmentExpression(parent)) return parent.right === value && !!bindingOf(parent.left)?.owner;
  return !!parent && resultsOf(parent).includes(value) && isCopied(parent);
}
