import {runInNewContext} from 'node:vm';
import type {Bug} from '../../../standalone/script/types.js';
import {checkDeterminism} from '../output-checks.js';
// index.ts puts the finding's own back end in the place of this one.
import {transform} from './toolchains/babel.js';

export function compile({source, file, check, compilerOptions}: Bug): string {
  const options = check === 'bailout' ? {...compilerOptions, panicThreshold: 'all_errors'} : compilerOptions;
  return runInNewContext('work()', {work: () => transform(source, file, options)}, {timeout: 30_000}) as string;
}

/** What goes wrong in compiling the case, before any of it runs. */
export async function reproduce(bug: Bug): Promise<string[]> {
  // A case that does not build without the compiler, or a missing package, is no bug of the compiler's.
  transform(bug.source, bug.file);
  console.log('Compiling. If the process dies now, that is the bug.');
  try {
    const outputs = new Map([[bug.file, {code: compile(bug), declined: [], compiled: []}]]);
    const unstable =
      bug.check === 'determinism' && checkDeterminism({outputs, compileAgain: () => compile(bug)}, bug.file);
    return unstable ? [`${unstable.message}\n${unstable.detail}`] : [];
  } catch (error) {
    return [`compiling fails: ${(error as Error).message}`];
  }
}
