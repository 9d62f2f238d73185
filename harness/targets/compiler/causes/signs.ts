// A repair changes a program, and so may cure a bug that it was not written for. A sign is the fault of one bug as it
// can be read in the compiled code. A repair that asks for a sign is not even tried on a case that lacks it.
import type * as t from '@babel/types';
import {InputError} from '../../../case/errors.js';
import {parseCase} from '../../../case/parse.js';
import type {Activity} from '../../../case/types.js';
import type {ModuleGraph} from '../../../execution/modules/graph.js';
import {LruCache} from '../../../execution/modules/lru-cache.js';
import {losesNestedAssignment, losesUpdate, overwritesDependency, storesOldValue} from './signs/cache.js';
import {type MemoBlock, memoBlocksOf} from './signs/memo-blocks.js';
import {
  destructuresIntoUndeclaredTemporary,
  needlesslyReadsVariableOfMemoBlock,
  readsUndeclaredTemporary,
  usesVariableOfMemoBlock,
  usesVariableOfSwitchCase,
} from './signs/names.js';

type SignTest = (output: t.File, blocks: readonly MemoBlock[]) => boolean;

function inSomeBlock(test: (block: MemoBlock, all: readonly MemoBlock[]) => boolean): SignTest {
  return (_output, blocks) => blocks.some(block => test(block, blocks));
}

const SIGNS = {
  'dependency overwritten': inSomeBlock(overwritesDependency),
  'old value stored': inSomeBlock(storesOldValue),
  'update not restored': inSomeBlock(losesUpdate),
  'nested assignment not restored': inSomeBlock(losesNestedAssignment),
  'undeclared temporary read': readsUndeclaredTemporary,
  'undeclared temporary in a pattern': destructuresIntoUndeclaredTemporary,
  'variable left in a memo block': usesVariableOfMemoBlock,
  'needless read of a variable left in a memo block': needlesslyReadsVariableOfMemoBlock,
  'variable left in a switch case': usesVariableOfSwitchCase,
} satisfies Record<string, SignTest>;

/** The first: the output has fewer `try` statements than the source. The second: a step throws without the compiler too. */
export type Sign = 'try removed' | 'source throws' | keyof typeof SIGNS;

/** An app's modules come back with every case that imports them. */
const signsByCode = new LruCache<Sign[]>(500);

/** `outputs` are the compiled modules, by file. `reference` holds the same files without the compiler. */
export function signsOf(
  outputs: ReadonlyMap<string, {code: string}>,
  reference: ModuleGraph,
  {threw}: Activity,
): Sign[] {
  const signs = new Set<Sign>(threw === undefined ? [] : ['source throws']);
  for (const [file, {code}] of outputs) {
    for (const sign of signsByCode.get(code, () => signsInModule(code))) signs.add(sign);
    if (countTries(code) < countTries(reference.modules[file]?.code ?? '')) signs.add('try removed');
  }
  return [...signs].sort();
}

function countTries(code: string): number {
  return code.match(/\btry\s*\{/g)?.length ?? 0;
}

function signsInModule(source: string): Sign[] {
  try {
    const output = parseCase({path: 'compiled.jsx', source});
    const blocks = memoBlocksOf(output);
    return (Object.keys(SIGNS) as (keyof typeof SIGNS)[]).filter(sign => SIGNS[sign](output, blocks));
  } catch (error) {
    // That the output does not parse is a difference of its own.
    if (error instanceof InputError) return [];
    throw error;
  }
}
