// Names that compiled code uses where they do not exist.
import * as t from '@babel/types';
import {type Binding, isWritten, type Name, patternAround, scopesOf} from '../../../../syntax/scope.js';
import {closest, startOf, subtreeHas} from '../../../../syntax/tree.js';
import type {MemoBlock} from './memo-blocks.js';

const TEMPORARY = /^[tT]\d+(_\d+)*$/;

/** The compiler uses a number again, so the name may happen to be declared further down, for another value. */
function undeclaredTemporaries(output: t.File): Name[] {
  const {bindings, free} = scopesOf(output);
  const early = bindings.flatMap(({identifier, references}) =>
    references.filter(use => startOf(use) < startOf(identifier)),
  );
  return [...free, ...early].filter(({name}) => TEMPORARY.test(name));
}

export function readsUndeclaredTemporary(output: t.File): boolean {
  const uses = undeclaredTemporaries(output);
  return uses.some(({name}) => !uses.some(use => use.name === name && isWritten(use)));
}

export function destructuresIntoUndeclaredTemporary(output: t.File): boolean {
  return undeclaredTemporaries(output).some(name => isWritten(name) && patternAround(name) !== name);
}

/** The variables whose names are also used outside their scopes, where they mean nothing. */
function usedOutOfScope(output: t.File): Binding[] {
  const {bindings, free} = scopesOf(output);
  // Since the two are different variables by then, swc and others add a number to the declared one.
  const names = new Set(free.map(({name}) => name));
  return bindings.filter(({name}) => names.has(name) || names.has(name.replace(/[_$]?\d$/, '')));
}

export function usesVariableOfMemoBlock(output: t.File, blocks: readonly MemoBlock[]): boolean {
  return usedOutOfScope(output).some(({identifier}) => blocks.some(({body}) => subtreeHas(body, identifier)));
}

export function usesVariableOfSwitchCase(output: t.File): boolean {
  return usedOutOfScope(output).some(({identifier}) => closest(identifier, node => t.isSwitchCase(node)));
}
