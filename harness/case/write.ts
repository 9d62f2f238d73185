import {mkdirSync} from 'node:fs';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import {fileError} from './errors.js';

/** Writes all of `text` or nothing, so that a kill or a full disk never leaves half a file. */
export function writeText(file: string, text: string, nameInErrors = file): void {
  try {
    mkdirSync(path.dirname(file), {recursive: true});
    writeFileAtomic.sync(file, text, {fsync: false});
  } catch (error) {
    throw fileError(nameInErrors, 'write', error);
  }
}
