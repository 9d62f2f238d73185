import {createRequire} from 'node:module';
import {pathToFileURL} from 'node:url';
import {codeOf} from '../../case/errors.js';
import {entryOf} from '../packages.js';

/** The exports of the package in `directory`, whether it is CommonJS or an ES module. */
export async function loadPackage<T>(directory: string): Promise<T> {
  const entry = entryOf(directory);
  if (entry === undefined) throw new Error('it has no file to load');
  try {
    return createRequire(entry)(entry) as T;
  } catch (error) {
    if (!codeOf(error)?.startsWith('ERR_REQUIRE_')) throw error;
    return (await import(pathToFileURL(entry).href)) as T;
  }
}
