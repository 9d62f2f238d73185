import {existsSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {fileError} from './errors.js';

/**
 * Writes all of `text` or nothing, so that a kill or a full disk never leaves half a file. write-file-atomic would not
 * do: it takes the short write of a disk that fills up for a whole one.
 */
export function writeText(file: string, text: string, nameInErrors = file): void {
  const target = existsSync(file) ? realpathSync(file) : file;
  const draft = `${target}.${process.pid}.draft`;
  try {
    mkdirSync(path.dirname(target), {recursive: true});
    writeFileSync(draft, text);
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw fileError(nameInErrors, 'write', error);
  }
}
