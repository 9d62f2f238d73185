import {existsSync} from 'node:fs';
import nodeModule from 'node:module';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import type {ReactSubject} from '../../subjects/types.js';

const nodeRequire = nodeModule.createRequire(import.meta.url);

/** Packages come from beside this script, or else from the working folder. */
export function locate(specifier: string, from = path.dirname(fileURLToPath(import.meta.url))): string {
  return nodeRequire.resolve(specifier, {paths: [from, process.cwd()]});
}

/** A package, or with `dependent`, the copy of it that another package uses. */
export function installed<T>(specifier: string, dependent?: string): T {
  return nodeRequire(locate(specifier, dependent && path.dirname(locate(dependent)))) as T;
}

/** Stands in for Node's own, so that all code of this script looks for packages in the same places. */
export function createRequire(from: string): (specifier: string) => unknown {
  return from === import.meta.url ? installed : nodeModule.createRequire(from);
}

export function installedPackage(name: string): {directory: string; version: string} {
  // Bun's package has no file to import.
  let directory = path.dirname(locate(name === 'bun' ? 'bun/package.json' : name));
  while (!existsSync(`${directory}/package.json`)) directory = path.dirname(directory);
  return {directory, version: nodeRequire(`${directory}/package.json`).version};
}

export function dependencyOf(directory: string, name: string): {directory: string} {
  return {directory: path.dirname(locate(`${name}/package.json`, directory))};
}

export function installedReact(): ReactSubject {
  const [react, {directory, version}] = [installedPackage('react'), installedPackage('react-dom')];
  return {spec: version, version, reactDirectory: react.directory, reactDomDirectory: directory};
}
