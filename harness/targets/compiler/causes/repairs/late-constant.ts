import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {variablesOf} from '../../../../syntax/lookup.js';
import {functionAround, startOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {isInRender} from '../analysis/react.js';
import {symptomIs} from '../explains.js';
import {isOpaque, opaque} from '../rewrites/keep.js';

/**
 * When a closure reads a constant that is declared below it, the compiler puts both in one memo block. If it knows the
 * constant to be a primitive, it leaves it out, and the closure goes stale. The repair passes the value through a call,
 * so that its type is unknown.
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
