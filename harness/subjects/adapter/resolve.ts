import {fork} from 'node:child_process';
import {realpathSync} from 'node:fs';
import path from 'node:path';
import coerce from 'semver/functions/coerce.js';
import valid from 'semver/functions/valid.js';
import {firstLineOf, InputError} from '../../case/errors.js';
import {builtFile} from '../../case/package-root.js';
import {isBuiltIn} from '../compilers.js';
import {isFile} from '../packages.js';
import type {CompilerSubject} from '../types.js';
import {versionOfCheckout} from '../versions.js';
import type {Description} from './describe.js';

const SECONDS_TO_LOAD = 120;

/** An adapter that takes a built-in compiler's name is held to that compiler's known bugs. */
export async function resolveAdapter(spec: string): Promise<CompilerSubject> {
  if (!isFile(spec)) throw new InputError(`${spec}: no such file`);
  const file = realpathSync(spec);
  const description = await describe(file);
  if ('problem' in description) {
    throw new InputError(`${spec}: not a working adapter module: ${firstLineOf(description.problem)}`);
  }
  const name = description.name
    .trim()
    .replace(/^@/, '')
    .replace(/[^\w.-]+/g, '-');
  return {
    name: isBuiltIn(name) ? name : `adapter:${name}`,
    version: versionOfCheckout(orderable(description.version)),
    directory: file,
    isAdapter: true,
    spec: path.resolve(spec),
  };
}

/** `1.2` is 1.2.0. A version that says nothing of order, such as a commit's hash, is a prerelease of 0.0.0. */
function orderable(version: string): string {
  const short = /^v?\d+(\.\d+)?$/.test(version) ? coerce(version)?.version : undefined;
  return valid(version) ?? short ?? valid(`0.0.0-${version.replace(/[^\dA-Za-z]+/g, '-')}`) ?? '0.0.0';
}

function describe(file: string): Promise<Description> {
  const child = fork(builtFile('harness/subjects/adapter/describe.js'), [file], {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    timeout: SECONDS_TO_LOAD * 1000,
  });
  return new Promise(resolve => {
    child.on('message', description => resolve(description as Description));
    child.on('error', error => resolve({problem: error.message}));
    child.on('close', (code, signal) => {
      const ending = `it ends its process (${signal ?? `exit code ${code}`}), or waits for what never comes`;
      resolve({problem: child.killed ? `it does not answer within ${SECONDS_TO_LOAD} s` : ending});
    });
  });
}
