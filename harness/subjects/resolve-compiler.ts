import {existsSync} from 'node:fs';
import path from 'node:path';
import lt from 'semver/functions/lt.js';
import {InputError} from '../case/errors.js';
import {PACKAGE_ROOT} from '../case/package-root.js';
import type {BuiltInCompiler} from '../case/types.js';
import {bunOfPackage, bunOnPath} from './bun-program.js';
import {COMPILER_NAMES, COMPILERS} from './compilers.js';
import {compilerIn, compilerNameIn} from './folders.js';
import {type InstalledPackage, isFile, isInstalled, manifestOf, packageSeenFrom} from './packages.js';
import {exactVersion, homes, installInCache, isFolderSpec, isPublished, isVersionSpec} from './specs.js';
import {unlessBadInput} from './specs.js';
import type {CompilerSubject} from './types.js';
import {compareVersions, statedVersion} from './versions.js';

/** An older one cannot parse all that cases hold, such as `satisfies`. */
const OLDEST_BABEL_CORE = '7.20.0';

const NAMED_COMPILER = new RegExp(`^(${COMPILER_NAMES.join('|')})(?:([@:])([^]*))?$`);

export async function resolveCompiler(spec?: string): Promise<CompilerSubject> {
  // React's checkout links its own plugin, which need not be built for work on react-dom.
  if (spec === undefined) return usableCopies('babel')[0] ?? resolveCompiler('babel');
  const inFolder = (folder: string): CompilerSubject => compilerInFolder(compilerNameIn(folder), folder);
  const [, named, separator, rest = ''] = NAMED_COMPILER.exec(spec) ?? [];
  const name = (named ?? 'babel') as BuiltInCompiler;
  if (separator === ':') return compilerInFolder(name, rest);
  if (!named && /\.[cm]?[jt]s$/.test(spec) && (isFile(spec) || !existsSync(spec))) {
    return (await import('./adapter/resolve.js')).resolveAdapter(spec);
  }
  if (!named && isFolderSpec(spec, inFolder)) return inFolder(spec);
  if (!named && !isVersionSpec(spec)) {
    throw new InputError(
      `${spec}: not a compiler; give one of ${COMPILER_NAMES.join(', ')}, with @VERSION, @TAG or :DIR; a folder; or an adapter module`,
    );
  }

  const version = named && !separator ? undefined : await exactVersion(name, named ? rest : spec);
  if (version !== undefined) requireCompiler(name, version);
  const copies = installedCopies(name, {searchesPath: true});
  const copy = copies.find(each => version === undefined || (each.version === version && !isLinked(name, each)));
  if (copy) requireCompiler(name, copy.version);
  return subjectOfCopy(name, copy ?? (await installCompiler(name, version ?? COMPILERS[name].defaultVersion)));
}

function usableCopies(name: BuiltInCompiler): CompilerSubject[] {
  return installedCopies(name)
    .filter(({version}) => hasCompiler(name, version))
    .flatMap(copy => unlessBadInput(() => subjectOfCopy(name, copy)) ?? []);
}

function installedCopies(name: BuiltInCompiler, {searchesPath = false} = {}): InstalledPackage[] {
  const {package: packageName, broughtBy} = COMPILERS[name];
  const copies = homes().flatMap(home => copySeenFrom(home, packageName, broughtBy) ?? []);
  if (name !== 'bun') return copies;
  const programs = [...copies.map(({directory}) => bunOfPackage(directory)), searchesPath ? bunOnPath() : undefined];
  return programs.filter(program => program !== undefined);
}

function copySeenFrom(home: string, name: string, broughtBy: string[] = []): InstalledPackage | undefined {
  const hosts = broughtBy.flatMap(host => packageSeenFrom(home, host) ?? []);
  const users = hosts.filter(({directory}) => manifestOf(directory).dependencies?.[name]).map(host => host.directory);
  return [home, ...users].flatMap(folder => packageSeenFrom(folder, name) ?? [])[0];
}

/** A workspace's own package, or a linked one, is the user's build, whatever version it states. */
function isLinked(name: BuiltInCompiler, {directory}: InstalledPackage): boolean {
  return name !== 'bun' && !isInstalled(directory);
}

function subjectOfCopy(name: BuiltInCompiler, copy: InstalledPackage): CompilerSubject {
  if (isLinked(name, copy)) return compilerInFolder(name, copy.directory);
  return {name, version: copy.version, directory: copy.directory, spec: `${name}@${copy.version}`, ...coreFor(name)};
}

async function installCompiler(name: BuiltInCompiler, version: string): Promise<InstalledPackage> {
  return {...compilerIn(name, await installInCache([COMPILERS[name].package], version)), version};
}

function compilerInFolder(name: BuiltInCompiler, folder: string): CompilerSubject {
  const {name: packageName, version, directory} = compilerIn(name, folder);
  // A fork may count its versions afresh.
  if (packageName === COMPILERS[name].package) requireCompiler(name, version);
  return {name, version, directory, spec: `${name}:${path.resolve(folder)}`, ...coreFor(name)};
}

/** The plugin behaves differently on different versions of Babel, whose paths and syntax trees it is handed. */
function coreFor(name: BuiltInCompiler): Pick<CompilerSubject, 'babelCore'> {
  if (name !== 'babel') return {};
  const [theirs, ours] = homes().map(home => copySeenFrom(home, '@babel/core', ['@vitejs/plugin-react']));
  if (!theirs || theirs.directory === ours?.directory || lt(theirs.version, OLDEST_BABEL_CORE)) return {};
  return {babelCore: {version: theirs.version, directory: theirs.directory}};
}

function hasCompiler(name: BuiltInCompiler, version: string): boolean {
  const {firstVersion} = COMPILERS[name];
  return firstVersion === undefined || compareVersions(name, version, `${firstVersion}-0`) >= 0;
}

function requireCompiler(name: BuiltInCompiler, version: string): void {
  if (hasCompiler(name, version)) return;
  const {package: packageName, firstVersion} = COMPILERS[name];
  throw new InputError(
    `${packageName} ${version} is too old to have the React Compiler, which came in ${firstVersion}; upgrade it, or give --compiler ${name}@latest`,
  );
}

/** The Babel plugin that is installed with this package. */
export function ownCompiler(): CompilerSubject | undefined {
  const copy = packageSeenFrom(PACKAGE_ROOT, COMPILERS.babel.package);
  return copy && subjectOfCopy('babel', copy);
}

/** The compilers besides `subject` that the user or we have installed. Nothing is downloaded. */
export function otherCompilers(subject: CompilerSubject): CompilerSubject[] {
  // A folder may hold a port under the same name, and its maintainer wants to know what the original does.
  const names = COMPILER_NAMES.filter(name => name !== subject.name || !isPublished(subject));
  return names.flatMap(name => usableCopies(name).find(({directory}) => directory !== subject.directory) ?? []);
}

export function compilerLabel({name, version}: CompilerSubject): string {
  return `${name.replace('adapter:', '')}@${statedVersion(version)}`;
}
