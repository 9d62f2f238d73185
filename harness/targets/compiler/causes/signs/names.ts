// Names that compiled code uses where they do not exist.
import * as t from '@babel/types';
import {isMember} from '../../../../syntax/names.js';
import {isWritten, type Name, patternAround, scopesOf} from '../../../../syntax/scope.js';
import {closest, parentOf, startOf, subtreeHas} from '../../../../syntax/tree.js';
import {isValueUsed} from '../analysis/values.js';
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

/** The uses of names that mean nothing where they stand, though `holds` is true of a declaration of the same name. */
function usesOutOfScope(output: t.File, holds: (declared: t.Identifier) => boolean): Name[] {
  const {bindings, free} = scopesOf(output);
  // Since the two are different variables by then, swc and others add a number to the declared one.
  const isNamed = (declared: string, used: string): boolean =>
    [declared, declared.replace(/[_$]?\d$/, '')].includes(used);
  return free.filter(use => bindings.some(({name, identifier}) => isNamed(name, use.name) && holds(identifier)));
}

function usesFromMemoBlocks(output: t.File, blocks: readonly MemoBlock[]): Name[] {
  return usesOutOfScope(output, declared => blocks.some(({body}) => subtreeHas(body, declared)));
}

export function usesVariableOfMemoBlock(output: t.File, blocks: readonly MemoBlock[]): boolean {
  return usesFromMemoBlocks(output, blocks).length > 0;
}

/** Every such use is one whose value is dropped, as in `x;` or `(x.p, 0)`. */
export function needlesslyReadsVariableOfMemoBlock(output: t.File, blocks: readonly MemoBlock[]): boolean {
  const isDropped = (node: t.Node): boolean => {
    const parent = parentOf(node);
    return isMember(parent) ? isDropped(parent) : !isValueUsed(node);
  };
  const uses = usesFromMemoBlocks(output, blocks);
  return uses.length > 0 && uses.every(isDropped);
}

export function usesVariableOfSwitchCase(output: t.File): boolean {
  return usesOutOfScope(output, declared => !!closest(declared, node => t.isSwitchCase(node))).length > 0;
}
