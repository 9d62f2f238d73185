import {readFileSync, rmSync, statSync, writeFileSync} from 'node:fs';
import {hostname} from 'node:os';
import {codeOf, fileError} from '../case/errors.js';

/** Takes the lock `file` and gives the function that frees it, or nothing while a living process holds it. */
export function tryLock(file: string): (() => void) | undefined {
  try {
    writeFileSync(file, `${process.pid} ${hostname()}`, {flag: 'wx'});
    return () => rmSync(file, {force: true});
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw fileError(file, 'write', error);
  }
  if (isHeld(file)) return undefined;
  rmSync(file, {force: true});
  return tryLock(file);
}

function isHeld(file: string): boolean {
  try {
    const [pid, host] = readFileSync(file, 'utf8').split(' ');
    // Empty: its owner is about to write. From another machine: it came with a restored cache or a shared disk.
    if (host !== hostname()) return Date.now() - statSync(file).mtimeMs < (host ? 120_000 : 5_000);
    process.kill(Number(pid), 0);
    return true;
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
