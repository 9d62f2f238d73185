import {existsSync} from 'node:fs';
import type {FuzzOptions} from '../options/schema.js';
import {tryReadCase, type ReadOutcome} from '../case/find.js';
import {looksLikeToken} from '../case/token.js';

/** The case that a FILE|TOKEN argument names. */
export async function readFileOrToken(argument: string, options: FuzzOptions): Promise<ReadOutcome> {
  if (existsSync(argument) || !looksLikeToken(argument)) return tryReadCase(argument);
  const {caseFromToken} = await import('../commands/replay/from-token.js');
  return {file: argument, testCase: await caseFromToken(argument, options)};
}
