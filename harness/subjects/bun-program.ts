import {spawnSync} from 'node:child_process';
import {realpathSync} from 'node:fs';
import path from 'node:path';
import valid from 'semver/functions/valid.js';
import {isFile, manifestOf, packageSeenFrom, type InstalledPackage} from './packages.js';

const PROGRAM_NAMES = ['bun', 'bun.exe', 'bun-profile', 'bun-debug'];

export function bunProgramIn(directory: string): string | undefined {
  return PROGRAM_NAMES.map(name => path.join(directory, name)).find(isFile);
}

/** A Bun that runs on this machine. Its `directory` is the one that holds the program. */
export function bunIn(directory: string): InstalledPackage | undefined {
  const program = bunProgramIn(directory);
  const version =
    program && valid(spawnSync(program, ['--version'], {encoding: 'utf8', timeout: 60_000}).stdout?.trim());
  return version ? {name: 'bun', version, directory: realpathSync(directory)} : undefined;
}

/** The program of the package `bun`. It stays in a package of the platform's until an install script moves it. */
export function bunOfPackage(directory: string): InstalledPackage | undefined {
  const platforms = Object.keys(manifestOf(directory).optionalDependencies ?? {});
  const folders = [directory, ...platforms.flatMap(name => packageSeenFrom(directory, name)?.directory ?? [])];
  return firstBunIn(folders.map(folder => path.join(folder, 'bin')));
}

export function bunOnPath(): InstalledPackage | undefined {
  return firstBunIn((process.env.PATH ?? '').split(path.delimiter).filter(folder => path.isAbsolute(folder)));
}

export function firstBunIn(folders: string[]): InstalledPackage | undefined {
  for (const folder of folders) {
    const found = bunIn(folder);
    if (found) return found;
  }
  return undefined;
}
