import {execFile} from 'node:child_process';
import {existsSync} from 'node:fs';
import path from 'node:path';
import {codeOf, InputError} from '../case/errors.js';
import {PACKAGES} from './compilers.js';
import type {SubjectName} from './versions.js';

// npm's own defaults wait for minutes on a registry that is down.
const PATIENCE = ['--fetch-retries=1', '--fetch-retry-mintimeout=1000', '--fetch-timeout=60000'];
const UNREACHABLE = /\b(ECONNREFUSED|ECONNRESET|ENOTFOUND|EAI_AGAIN|ETIMEDOUT|ENETUNREACH|ENOTCACHED|FETCH_ERROR)\b/;

/** On Windows `npm` is a script for a shell, and no argument of ours may reach one. */
function npmCommand(): [command: string, ...args: string[]] {
  const bundled = path.join(path.dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js');
  return process.platform === 'win32' && existsSync(bundled) ? [process.execPath, bundled] : ['npm'];
}

/** Runs npm and gives its output. A failure is an `InputError` that starts with `purpose`. */
export function runNpm(args: string[], purpose: string, cwd = process.cwd()): Promise<string> {
  const [command, ...leading] = npmCommand();
  return new Promise((resolve, reject) => {
    const options = {cwd, maxBuffer: 256 * 1024 * 1024};
    execFile(command, [...leading, ...args, ...PATIENCE, '--loglevel=error'], options, (error, stdout, stderr) => {
      if (error) reject(new InputError(`${purpose}: ${causeOf(error, stderr)}`));
      else resolve(stdout);
    });
  });
}

function causeOf(error: Error, stderr: string): string {
  if (codeOf(error) === 'ENOENT') return 'npm is not on the PATH';
  if (/\b(ETARGET|E404)\b/.test(stderr)) return 'no such version is published';
  if (stderr.includes('ENOSPC')) return 'the disk is full';
  const network = UNREACHABLE.exec(stderr)?.[1];
  if (network) return `the npm registry cannot be reached (${network})`;
  const [firstLine = ''] = stderr.trim().split('\n');
  return `npm failed: ${firstLine.replace(/^npm (error|ERR!) /, '')}`;
}

export interface Published {
  versions: string[];
  tags: Record<string, string>;
}

export async function publishedVersions(subject: SubjectName): Promise<Published> {
  const packageName = PACKAGES[subject];
  if (packageName === undefined) throw new InputError(`${subject} is an adapter module, and has no published versions`);
  const purpose = `cannot list the versions of ${packageName}`;
  const output = await runNpm(['view', packageName, 'versions', 'dist-tags', '--json'], purpose);
  const [view] = [JSON.parse(output)].flat() as [{versions: string[] | string; 'dist-tags': Record<string, string>}];
  return {versions: [view.versions].flat(), tags: view['dist-tags']};
}
