import {readFileSync, statSync} from 'node:fs';
import path from 'node:path';
import {InputError} from '../case/errors.js';
import {hashOf} from '../case/hash.js';
import {builtFile} from '../case/package-root.js';
import {writeText} from '../case/write.js';
import {codeCacheDirectory} from '../execution/code-cache.js';
import type {Printed} from './print.js';

/**
 * Cutting our code down to a script takes seconds, in which no case is handed out. The result depends only on `key` and
 * on our own build, so later runs read it from disk.
 */
export async function cachedOnDisk(
  key: string,
  make: () => Promise<Printed>,
  directory = path.join(codeCacheDirectory(), 'scripts'),
): Promise<Printed> {
  // A build or an install writes every file anew, so one file's time stands for all.
  const ownFile = builtFile('harness/standalone/script-cache.js');
  const file = path.join(directory, `${hashOf([ownFile, statSync(ownFile).ctimeMs, key].join('\n'), 24)}.json`);
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as Printed;
  } catch {
    const printed = await make();
    try {
      writeText(file, JSON.stringify(printed));
    } catch (error) {
      // A full or read-only disk only makes the next run slower.
      if (!(error instanceof InputError)) throw error;
    }
    return printed;
  }
}
