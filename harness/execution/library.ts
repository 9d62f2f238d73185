import {existsSync, readFileSync, realpathSync} from 'node:fs';
import path from 'node:path';
import {SubjectError} from '../case/errors.js';
import type {Build} from '../case/types.js';
import {dependencyOf} from '../subjects/packages.js';
import type {ReactSubject} from '../subjects/types.js';
import type {ModuleGraph} from './modules/graph.js';
import type {Script} from './script.js';

const LIBRARY_SPECIFIER = /^(react|react-dom|react-server-dom-webpack|scheduler)(?:\/(.+))?$/;
const QUOTED_SPECIFIER = /(?<=\(["'])(?:react|react-dom|react-server-dom-webpack|scheduler)(?:\/[\w.-]+)?(?=["']\))/g;
const REQUIRE = /\brequire\(["']([^"']+)["']\)/g;
const BROWSER_ENTRIES: Record<string, string> = {server: 'server.browser', static: 'static.browser'};

interface LibraryModule {
  script: Script;
  dependencies: string[];
}

const modules = new Map<string, LibraryModule | undefined>();

/**
 * Scripts that define these modules of React, and all that they require, for a page's `Registry`. They run none.
 * A module that this version lacks is left out, so that requiring it fails in the page.
 */
export function reactScripts(react: ReactSubject, build: Build, specifiers: readonly string[]): Script[] {
  const ids = new Set(specifiers);
  const scripts: Script[] = [];
  for (const id of ids) {
    const key = [react.reactDirectory, react.reactDomDirectory, react.flightDirectory, build, id].join('\n');
    if (!modules.has(key)) modules.set(key, readModule(react, build, id));
    const module = modules.get(key);
    if (module) scripts.push(module.script);
    for (const dependency of module?.dependencies ?? []) ids.add(dependency);
  }
  return scripts;
}

/** The modules of React that a graph may require. */
export function librarySpecifiers(graph: ModuleGraph): string[] {
  return [...new Set(Object.values(graph.modules).flatMap(({code}) => code.match(QUOTED_SPECIFIER) ?? []))];
}

function requiredBy(code: string): string[] {
  return Array.from(code.matchAll(REQUIRE), match => match[1] as string);
}

function readModule(react: ReactSubject, build: Build, id: string): LibraryModule | undefined {
  const [, name, entry = 'index'] = LIBRARY_SPECIFIER.exec(id) ?? [];
  if (name === undefined || (name === 'react-server-dom-webpack' && !react.flightDirectory)) return undefined;
  const file = path.join(directoryOf(react, name), `${(BROWSER_ENTRIES[entry] ?? entry).replace(/\.js$/, '')}.js`);
  if (!existsSync(file) && entry.startsWith('cjs/')) {
    throw new SubjectError(`${file}: this build of React lacks the file; build all bundles of --type=NODE`);
  }
  if (!existsSync(file)) return undefined;
  const code = readFileSync(file, 'utf8');
  const otherBuild = build === 'production' ? '.development.' : '.production.';
  const imports = Object.fromEntries(
    requiredBy(code)
      .filter(specifier => !specifier.includes(otherBuild))
      .map(specifier => [
        specifier,
        specifier.startsWith('.') ? path.posix.join(name, entry, '..', specifier) : specifier,
      ]),
  );
  const slot = `(globalThis.lockstepLibrary ??= {})[${JSON.stringify(id)}]`;
  // The parentheses make V8 compile the function with the script, once for all pages.
  const factory = `(function (module, exports, require, process) {${code}\n})`;
  const text = `${slot} = {imports: ${JSON.stringify(imports)}, factory: ${factory}};`;
  return {script: {name: file, text}, dependencies: Object.values(imports)};
}

function directoryOf(react: ReactSubject, name: string): string {
  if (name === 'react') return react.reactDirectory;
  if (name === 'react-dom') return react.reactDomDirectory;
  if (name === 'react-server-dom-webpack' && react.flightDirectory) return react.flightDirectory;
  const found = dependencyOf(realpathSync(react.reactDomDirectory), name);
  if (found) return found.directory;
  throw new SubjectError(`${react.reactDomDirectory}: react-dom needs the package ${name}, which is not installed`);
}
