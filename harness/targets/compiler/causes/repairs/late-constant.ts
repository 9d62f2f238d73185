import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {variablesOf} from '../../../../syntax/lookup.js';
import {functionAround, startOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {isInRender} from '../analysis/react.js';
import {symptomIs} from '../explains.js';
import {isOpaque, opaque} from '../rewrites/keep.js';

/**
 * A constant that an earlier closure reads shares that closure's memo block, unless it is known to be a primitive. Then
 * the closure is cached without it. The result of an unknown call is not known to be one.
 */
export const lateConstant = defineRepair({
  name: 'late-constant',
  explains: symptomIs('staleCache'),
  triggers: file =>
    variablesOf(file).flatMap(({declaration, identifier, owner, reads, writes}) => {
      if (!t.isVariableDeclarator(declaration) || declaration.id !== identifier || writes.length > 0) return [];
      const {init} = declaration;
      const isReadAbove = reads.some(read => functionAround(read) !== owner && startOf(read) < startOf(identifier));
      return init && isReadAbove && isInRender(identifier) && mayBePrimitive(init) ? [init] : [];
    }),
  rewrite: (value, file) => replace(value, opaque(file, value)),
});

function mayBePrimitive(node: t.Expression): boolean {
  return !isOpaque(node) && !t.isFunction(node) && !t.isArrayExpression(node) && !t.isObjectExpression(node);
}
