import {existsSync, readFileSync, realpathSync, statSync} from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import valid from 'semver/functions/valid.js';
import {firstLineOf, InputError} from '../case/errors.js';

export interface InstalledPackage {
  name: string | undefined;
  version: string;
  directory: string;
}

interface Engine {
  name?: string;
  version?: string;
}

/** The fields of a package.json that we read. */
export interface Manifest {
  name?: string;
  version?: string;
  main?: string;
  exports?: unknown;
  files?: string[];
  workspaces?: unknown;
  packageManager?: string;
  devEngines?: {packageManager?: Engine | Engine[]};
  devDependencies?: Record<string, string>;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, {optional?: boolean}>;
}

/** Empty for a folder without a package.json. */
export function manifestOf(directory: string): Manifest {
  const file = path.join(directory, 'package.json');
  if (!existsSync(file)) return {};
  try {
    return {...(JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as Manifest)};
  } catch (error) {
    throw new InputError(`${file}: ${firstLineOf(error)}`);
  }
}

export function packageAt(directory: string): InstalledPackage | undefined {
  if (!existsSync(path.join(directory, 'package.json'))) return undefined;
  const {name, version} = manifestOf(directory);
  return {name, version: valid(version) ?? '0.0.0', directory: realpathSync(directory)};
}

export function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

const ENDINGS = ['', '.js', '.cjs', '.mjs', '.json', '.node', '/index.js', '/index.json', '/index.node'];

/** The file that Node would load for this path, if there is one. */
export function fileAt(target: string): string | undefined {
  return ENDINGS.map(ending => path.resolve(target + ending)).find(isFile);
}

/** The file that importing the package in `directory` loads. `require(directory)` would overlook its `exports`. */
export function entryOf(directory: string): string | undefined {
  const {exports, main = 'index'} = manifestOf(directory);
  return fileAt(path.join(directory, exportedFile(exports) ?? main));
}

function exportedFile(exports: unknown): string | undefined {
  if (typeof exports !== 'object' || exports === null) return typeof exports === 'string' ? exports : undefined;
  const choices = Array.isArray(exports)
    ? exports
    : ['.', 'node', 'require', 'import', 'default'].map(key => Reflect.get(exports, key));
  return choices.map(exportedFile).find(file => file !== undefined);
}

/** The nearest folder with a package.json, from `directory` upwards. */
export function projectOf(directory: string): string | undefined {
  if (existsSync(path.join(directory, 'package.json'))) return directory;
  const parent = path.dirname(directory);
  return parent === directory ? undefined : projectOf(parent);
}

/** The copy of a package that code in `directory` would import. */
export function packageSeenFrom(directory: string, name: string): InstalledPackage | undefined {
  return inNodeModules(directory, name) ?? inPlugAndPlay(directory, name);
}

export function inNodeModules(directory: string, name: string): InstalledPackage | undefined {
  const folder = path.join(directory, 'node_modules', name);
  if (entryOf(folder) !== undefined || existsSync(path.join(folder, 'package.json'))) {
    return packageAt(folder) ?? {name, version: '0.0.0', directory: realpathSync(folder)};
  }
  return directory === path.dirname(directory) ? undefined : inNodeModules(path.dirname(directory), name);
}

interface PlugAndPlay {
  resolveToUnqualified(request: string, issuer: string, options: {considerBuiltins: boolean}): string | null;
}

/** Yarn's default has no node_modules. It starts Node with a map of the packages, and lets `fs` read their archives. */
function inPlugAndPlay(directory: string, name: string): InstalledPackage | undefined {
  const issuer = directory + path.sep;
  const map = (Module as {findPnpApi?(issuer: string): PlugAndPlay | null}).findPnpApi?.(issuer);
  try {
    const folder = map?.resolveToUnqualified(name, issuer, {considerBuiltins: false});
    return folder ? packageAt(path.resolve(folder)) : undefined;
  } catch {
    // It throws for a package that the issuer does not depend on.
    return undefined;
  }
}

/** The copy that the package in `directory` uses. In React's own builds, that is a sibling outside any node_modules. */
export function dependencyOf(directory: string, name: string): InstalledPackage | undefined {
  const sibling = name.startsWith('@') ? undefined : packageAt(path.join(path.dirname(directory), name));
  return (
    packageAt(path.join(directory, 'node_modules', name)) ??
    (sibling?.name === name ? sibling : packageSeenFrom(directory, name))
  );
}

/** Whether a package manager put it there. Any other package is the user's own build. */
export function isInstalled(file: string): boolean {
  return file.split(path.sep).includes('node_modules');
}

/** A package in a folder that the user named: in its node_modules, directly in it, or the folder itself. */
export function packageInFolder(folder: string, name: string): InstalledPackage | undefined {
  const itself = packageAt(folder);
  if (itself?.name === name) return itself;
  return packageAt(path.join(folder, 'node_modules', name)) ?? packageAt(path.join(folder, name));
}
