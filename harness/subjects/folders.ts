// Finds the build in a folder that the user names: a package, a project, a checkout, or a checkout's output.
import {existsSync, readdirSync, readFileSync, realpathSync} from 'node:fs';
import path from 'node:path';
import {InputError} from '../case/errors.js';
import type {BuiltInCompiler} from '../case/types.js';
import {bunOfPackage, firstBunIn} from './bun-program.js';
import {COMPILER_NAMES, COMPILERS} from './compilers.js';
import {dependencyOf, entryOf, type InstalledPackage, isFile, manifestOf} from './packages.js';
import {packageAt, packageInFolder} from './packages.js';
import {versionOfCheckout} from './versions.js';

/** Where `yarn build` in React's repository puts its packages. `build/node_modules` is where a plain Rollup run stops. */
const REACT_OUTPUTS = ['oss-stable', 'oss-experimental'].flatMap(name => [`build/${name}`, name]);
const REACT_ROLLUP_OUTPUT = 'build/node_modules';

function requireFolder(folder: string): void {
  if (!existsSync(folder)) throw new InputError(`${folder || '""'}: no such folder`);
}

function noBuild(folder: string, name: string): InputError {
  return new InputError(`${folder}: it holds no build of ${name}, and no node_modules with one`);
}

/** The compiler that a folder holds when its spec names none. */
export function compilerNameIn(folder: string): BuiltInCompiler {
  const own = manifestOf(folder).name;
  const holds = (name: BuiltInCompiler): boolean => inCheckout(name, folder) !== undefined;
  return COMPILER_NAMES.find(name => COMPILERS[name].package === own || holds(name)) ?? 'babel';
}

function inCheckout(name: BuiltInCompiler, folder: string): InstalledPackage | undefined {
  const candidates = COMPILERS[name].inCheckout.flatMap(place => packageAt(path.join(folder, place)) ?? []);
  return candidates.find(found => found.name === COMPILERS[name].package);
}

export function compilerIn(name: BuiltInCompiler, folder: string): InstalledPackage {
  requireFolder(folder);
  const found = name === 'bun' ? bunInFolder(folder) : packageOfCompiler(name, folder);
  if (!found) throw noBuild(folder, COMPILERS[name].package);
  const {main} = manifestOf(found.directory);
  if (main !== undefined && entryOf(found.directory) === undefined) {
    throw new InputError(`${found.directory}: it has not been built: ${main} is missing`);
  }
  return {...found, version: versionOfCheckout(found.version)};
}

function bunInFolder(folder: string): InstalledPackage | undefined {
  if (isFile(folder)) return firstBunIn([path.dirname(folder)]);
  const published = packageInFolder(folder, 'bun');
  const places = ['.', 'bin', ...COMPILERS.bun.inCheckout].map(place => path.join(folder, place));
  return firstBunIn(places) ?? (published && bunOfPackage(published.directory));
}

function packageOfCompiler(name: BuiltInCompiler, folder: string): InstalledPackage | undefined {
  const itself = loadableAt(folder);
  // A fork or a wrapper has the original in its node_modules, and so has any app.
  if (itself && mayBeCompiler(itself)) return itself;
  return (
    inCheckout(name, folder) ??
    packageInFolder(folder, COMPILERS[name].package) ??
    itself ??
    (REACT_OUTPUTS.includes(path.basename(folder)) ? inCheckout(name, path.join(folder, '../..')) : undefined) ??
    (name === 'babel' ? onlyPluginIn(path.join(folder, 'node_modules')) : undefined)
  );
}

/** The folder as a package of any name, or the package whose `dist` it is. */
function loadableAt(folder: string): InstalledPackage | undefined {
  const itself = packageAt(folder);
  if (itself) return entryOf(folder) !== undefined || itself.name?.includes('compiler') ? itself : undefined;
  const entry = entryOf(folder);
  if (entry === undefined) return undefined;
  const parent = packageAt(path.dirname(path.resolve(folder)));
  if (parent && entryOf(parent.directory) === realpathSync(entry)) return parent;
  return {name: undefined, version: '0.0.0', directory: realpathSync(folder)};
}

function mayBeCompiler({name = '', directory}: InstalledPackage): boolean {
  const entry = entryOf(directory);
  if (entry === undefined) return false;
  return (
    /babel|compiler/.test(name) || /\bvisitor\b|\btransformSync\b|react-compiler/.test(readFileSync(entry, 'utf8'))
  );
}

function onlyPluginIn(modules: string): InstalledPackage | undefined {
  const names = existsSync(modules) ? readdirSync(modules).filter(name => /^babel-plugin-.*compiler/.test(name)) : [];
  return names.length === 1 ? packageAt(path.join(modules, names[0] as string)) : undefined;
}

/** A package's sources keep its entry files in `npm`, for the build to copy. */
function isReactSource(directory: string): boolean {
  return existsSync(path.join(directory, 'npm')) && !existsSync(path.join(directory, 'cjs'));
}

export function reactIn(folder: string): [react: InstalledPackage, reactDom: InstalledPackage] {
  requireFolder(folder);
  // In a checkout, the top node_modules leads to the sources, so the build comes first.
  const outputs = [...REACT_OUTPUTS, REACT_ROLLUP_OUTPUT].map(place => path.join(folder, place));
  const place = outputs.find(output => packageInFolder(output, 'react-dom')) ?? folder;
  const reactDom = packageInFolder(place, 'react-dom');
  const react = packageInFolder(place, 'react') ?? (reactDom && dependencyOf(reactDom.directory, 'react'));
  if (isReactSource(reactDom?.directory ?? path.join(folder, 'packages/react-dom'))) {
    throw new InputError(`${folder}: it holds React's sources, but no build; run \`yarn build\` in the checkout`);
  }
  if (!react || !reactDom) throw noBuild(folder, react ? 'react-dom' : 'react');
  return [react, reactDom];
}
