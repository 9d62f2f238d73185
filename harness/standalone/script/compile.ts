import {runInNewContext} from 'node:vm';
import type {Bug, Transform} from './types.js';
import {compare, fail} from './verdict.js';

/** Throws if `work` never ends. */
export function withDeadline<T>(work: () => T): T {
  return runInNewContext('work()', {work}, {timeout: 30_000}) as T;
}

/** The compiled case, unless compiling it is what goes wrong. */
export function compile({source, file, check, compilerOptions}: Bug, transform: Transform): string | undefined {
  const options = check === 'bailout' ? {...compilerOptions, panicThreshold: 'all_errors'} : compilerOptions;
  const run = (): string => withDeadline(() => transform(source, file, options));
  console.log('Compiling. If the process dies now, that is the bug.');
  try {
    const code = run();
    if (check === 'determinism')
      compare('the same source compiles to different output', code.split('\n'), run().split('\n'));
    return code;
  } catch (error) {
    return void fail(`compiling fails: ${(error as Error).message}`);
  }
}
