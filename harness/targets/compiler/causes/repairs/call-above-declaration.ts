import * as t from '@babel/types';
import {insertBefore, replaceStatement, siblingsOf} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {isCall} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {functionAround, parentOf, subtreeHas} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {badCache} from '../explains.js';

/**
 * At a call above a function's declaration, the compiler does not yet know what the function changes, and caches those
 * objects. The repair moves the declaration above the call.
 */
export const callAboveDeclaration = defineRepair({
  name: 'call-above-declaration',
  explains: badCache,
  oneAtATime: true,
  triggers: file => findInFunctions(file, 'FunctionDeclaration').filter(fn => firstCallerAbove(fn)),
  rewrite: fn => {
    const caller = firstCallerAbove(fn) as t.Statement;
    replaceStatement(fn, []);
    insertBefore(caller, [fn]);
  },
});

function firstCallerAbove(fn: t.FunctionDeclaration): t.Statement | undefined {
  const calls = (bindingOf(fn.id)?.reads ?? []).filter(
    read => isCall(parentOf(read)) && functionAround(read) === functionAround(fn),
  );
  const statements = siblingsOf(fn);
  return statements.slice(0, statements.indexOf(fn)).find(statement => calls.some(call => subtreeHas(statement, call)));
}
