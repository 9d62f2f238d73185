import {existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync} from 'node:fs';
import {renameSync, rmSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import pLimit from 'p-limit';
import {fileError, InputError} from '../case/errors.js';
import {cacheDirectory} from './cache.js';
import {tryLock} from './lock.js';
import {runNpm} from './npm.js';

/** Lists every installed file. Written last, so it also marks the entry as finished. */
const INVENTORY = 'inventory.json';
const limit = pLimit(2);

/** Installs `packages` at one exact version into the cache, once, and gives the folder that holds their node_modules. */
export async function install(packages: readonly [string, ...string[]], version: string): Promise<string> {
  // Some packages hold native code.
  const name = `${packages[0].replace('/', '+')}@${version}-${process.platform}-${process.arch}`;
  const entry = path.join(cacheDirectory(), 'subjects', name);
  try {
    while (!isWhole(entry)) {
      mkdirSync(path.dirname(entry), {recursive: true});
      const unlock = tryLock(`${entry}.lock`);
      if (!unlock) await sleep(200);
      else await limit(() => installInto(entry, packages, version)).finally(unlock);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${fileError(entry, 'write', error).message}; set LOCKSTEP_CACHE to another folder`);
  }
  return entry;
}

function isWhole(entry: string): boolean {
  try {
    const files = JSON.parse(readFileSync(path.join(entry, INVENTORY), 'utf8')) as string[];
    return files.every(file => existsSync(path.join(entry, file)));
  } catch {
    return false;
  }
}

async function installInto(entry: string, packages: readonly string[], version: string): Promise<void> {
  if (isWhole(entry)) return;
  process.stderr.write(`installing ${packages[0]}@${version}\n`);
  const staging = mkdtempSync(`${entry}.partial-`);
  try {
    const dependencies = Object.fromEntries(packages.map(name => [name, version]));
    writeFileSync(path.join(staging, 'package.json'), JSON.stringify({private: true, dependencies}));
    const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--no-package-lock', '--no-bin-links'];
    const layout = ['--legacy-peer-deps', '--include=optional', '--no-global', '--no-dry-run'];
    await runNpm(['install', ...flags, ...layout], `cannot install ${packages[0]}@${version}`, staging);
    writeFileSync(path.join(staging, INVENTORY), JSON.stringify(readdirSync(staging, {recursive: true})));
    rmSync(entry, {recursive: true, force: true});
    renameSync(staging, entry);
  } finally {
    rmSync(staging, {recursive: true, force: true});
  }
}
