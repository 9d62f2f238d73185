import {existsSync, readFileSync, realpathSync} from 'node:fs';
import path from 'node:path';
import valid from 'semver/functions/valid.js';
import {firstLineOf, InputError} from '../case/errors.js';

export interface InstalledPackage {
  name: string | undefined;
  version: string;
  directory: string;
}

export function packageAt(directory: string): InstalledPackage | undefined {
  const file = path.join(directory, 'package.json');
  if (!existsSync(file)) return undefined;
  try {
    const {name, version} = JSON.parse(readFileSync(file, 'utf8')) as {name?: string; version?: string};
    return {name, version: valid(version) ?? '0.0.0', directory: realpathSync(directory)};
  } catch (error) {
    throw new InputError(`${file}: ${firstLineOf(error)}`);
  }
}

/** The copy of a package that code in `directory` would import. */
export function packageSeenFrom(directory: string, name: string): InstalledPackage | undefined {
  const parent = path.dirname(directory);
  return (
    packageAt(path.join(directory, 'node_modules', name)) ??
    (parent === directory ? undefined : packageSeenFrom(parent, name))
  );
}

/** A package in a folder that the user named: in its node_modules, directly in it, or the folder itself. */
export function packageInFolder(folder: string, name: string): InstalledPackage | undefined {
  const itself = packageAt(folder);
  if (itself?.name === name) return itself;
  return packageAt(path.join(folder, 'node_modules', name)) ?? packageAt(path.join(folder, name));
}
