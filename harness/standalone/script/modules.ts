import {existsSync, readFileSync} from 'node:fs';
import {createRequire, isBuiltin} from 'node:module';
import {dirname} from 'node:path';
import {fileURLToPath} from 'node:url';
import type {Bug, Require} from './types.js';

const nodeRequire = createRequire(import.meta.url);

/** Packages come from beside this script, or else from the working folder. */
function locate(specifier: string, from = dirname(fileURLToPath(import.meta.url))): string {
  return nodeRequire.resolve(specifier, {paths: [from, process.cwd()]});
}

/** A package, or with `dependent`, the copy of it that another package uses. */
export function installed<T>(specifier: string, dependent?: string): T {
  return nodeRequire(locate(specifier, dependent && dirname(locate(dependent)))) as T;
}

export function printVersions(packages: string[]): void {
  for (const name of packages) {
    let folder = dirname(locate(name));
    while (!existsSync(`${folder}/package.json`)) folder = dirname(folder);
    console.log(`Using ${name} ${nodeRequire(`${folder}/package.json`).version}`);
  }
}

/** A `require` that loads React afresh into `realm`: a window, or Node's own global. */
export function requireIn(realm: {Function: FunctionConstructor}, {build}: Bug): Require {
  const modules = new Map<string, {exports: unknown}>();
  const load = (specifier: string, from?: string): unknown => {
    if (isBuiltin(specifier)) return nodeRequire(specifier);
    const file = locate(specifier, from);
    if (!modules.has(file)) {
      const module = {exports: {}};
      modules.set(file, module);
      const run = new realm.Function('module', 'exports', 'require', 'process', readFileSync(file, 'utf8'));
      run(module, module.exports, (name: string) => load(name, dirname(file)), {env: {NODE_ENV: build}});
    }
    return modules.get(file)?.exports;
  };
  return load as Require;
}

/** Runs a case, an ES module that imports only React, and gives its entry point. */
export function entryPointOf<T>(code: string, realm: {Function: FunctionConstructor}, require: Require): T {
  const imports: string[] = [];
  const body = code
    .replace(/^import\s*([^'"]*?)\s*(?:from\s*)?(['"].*?['"])/gm, (_, clause: string, from: string) => {
      const names =
        clause
          .replace(/\*\s*as\s/, '')
          .replace(/\sas\s/g, ': ')
          .match(/\{[^}]*\}|[^\s,]+/g) ?? [];
      imports.push(...names.map(name => `const ${name} = arguments[0](${from});`));
      return '';
    })
    .replace(/^export\s+(?:\{[^}]*\}|default\s+(?=function\s+\w|class\s+\w)|(default\b))?/gm, (_, value) =>
      value ? 'void ' : '',
    );
  const name = /\b(?:FIXTURE|SSR|FULLSTACK)_ENTRYPOINT\b/.exec(code)?.[0];
  return new realm.Function(`'use strict'; ${imports.join(' ')} ${body}\nreturn ${name};`)(require) as T;
}
