import {existsSync} from 'node:fs';
import path from 'node:path';
import lt from 'semver/functions/lt.js';
import valid from 'semver/functions/valid.js';
import maxSatisfying from 'semver/ranges/max-satisfying.js';
import validRange from 'semver/ranges/valid.js';
import {InputError} from '../case/errors.js';
import {PACKAGE_ROOT} from '../case/package-root.js';
import type {BuiltInCompiler} from '../case/types.js';
import {bunOfPackage, bunOnPath} from './bun-program.js';
import {COMPILER_NAMES, COMPILERS, PACKAGES} from './compilers.js';
import {compilerIn, compilerNameIn, reactIn} from './folders.js';
import {isFile, isInstalled, packageInFolder, packageSeenFrom, type InstalledPackage} from './packages.js';
import type {CompilerSubject, ReactSubject, Subject, Subjects} from './types.js';
import {compareVersions, inRange, statedVersion, type SubjectName} from './versions.js';

export {PACKAGES};

/** An older one cannot parse all that cases hold, such as `satisfies`. */
const OLDEST_BABEL_CORE = '7.20.0';

const NAMED_COMPILER = new RegExp(`^(${COMPILER_NAMES.join('|')})(?:([@:])([^]*))?$`);
const VERSION_OR_TAG = /^[0-9A-Za-z][0-9A-Za-z.+-]{0,127}$/;

export const isVersionSpec = (text: string): boolean =>
  VERSION_OR_TAG.test(text) || (/^[\d^~<>=*]/.test(text) && validRange(text) !== null);

/** The user's copies come first, then ours. */
const homes = (): string[] => [process.cwd(), PACKAGE_ROOT];

export async function resolveSubjects(specs: {compiler?: string; react?: string; app?: string}): Promise<Subjects> {
  const [compiler, react] = await Promise.all([resolveCompiler(specs.compiler), resolveReact(specs.react, specs.app)]);
  return {compiler, react};
}

/** The copies that are installed with this package. */
export function ownSubjects(): Partial<Subjects> {
  const [babel, react, reactDom] = [PACKAGES.babel, 'react', 'react-dom'].map(name =>
    packageSeenFrom(PACKAGE_ROOT, name),
  );
  return {
    compiler: babel && {
      name: 'babel',
      version: babel.version,
      directory: babel.directory,
      spec: `babel@${babel.version}`,
      ...coreFor('babel'),
    },
    react: react && reactDom && reactSubject(react, reactDom, reactDom.version),
  };
}

/** The compilers besides `subject` that the user or we have installed. Nothing is downloaded. */
export function otherCompilers(subject: CompilerSubject): CompilerSubject[] {
  // A folder may hold a port under the same name, and its maintainer wants to know what the original does.
  const names = COMPILER_NAMES.filter(name => name !== subject.name || !isPublished(subject));
  return names.flatMap(name => {
    const copy = installedCopies(name).find(
      ({directory, version}) => directory !== subject.directory && hasCompiler(name, version),
    );
    return copy ? [subjectOfCopy(name, copy)] : [];
  });
}

/** Whether its spec is a version, which names the same build on any machine and on any day. */
export function isPublished({spec}: Subject): boolean {
  return !/[/\\]/.test(spec);
}

export async function resolveCompiler(spec = 'babel'): Promise<CompilerSubject> {
  const [, named, separator, rest = ''] = NAMED_COMPILER.exec(spec) ?? [];
  const name = (named ?? 'babel') as BuiltInCompiler;
  if (separator === ':') return compilerInFolder(name, rest);
  if (!named && /\.[cm]?[jt]s$/.test(spec) && (isFile(spec) || !existsSync(spec))) {
    return (await import('./adapter/resolve.js')).resolveAdapter(spec);
  }
  if (!named && isFolderSpec(spec, COMPILERS.babel.package)) return compilerInFolder(compilerNameIn(spec), spec);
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

function installedCopies(name: BuiltInCompiler, {searchesPath = false} = {}): InstalledPackage[] {
  const copies = homes().flatMap(home => packageSeenFrom(home, COMPILERS[name].package) ?? []);
  if (name !== 'bun') return copies;
  const programs = [...copies.map(({directory}) => bunOfPackage(directory)), searchesPath ? bunOnPath() : undefined];
  return programs.filter(program => program !== undefined);
}

/** A workspace's own package, or a linked one, is the user's build, whatever version it states. */
function isLinked(name: SubjectName, {directory}: InstalledPackage): boolean {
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
  const [theirs, ours] = homes().map(home => packageSeenFrom(home, '@babel/core'));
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

/** The copy in an `app` comes first. It may be React 17, since an app's components are never streamed. */
export async function resolveReact(spec?: string, app?: string): Promise<ReactSubject> {
  const [own, ownDom] = ['react', 'react-dom'].map(name => app && packageSeenFrom(path.resolve(app), name));
  if (own && ownDom && (spec ?? ownDom.version) === ownDom.version && inRange('react', ownDom.version, '>=17')) {
    return {
      version: ownDom.version,
      reactDirectory: own.directory,
      reactDomDirectory: ownDom.directory,
      spec: ownDom.version,
    };
  }
  if (spec !== undefined && isFolderSpec(spec, 'react')) return reactInFolder(spec, path.resolve(spec));
  const version = spec === undefined ? undefined : await exactVersion('react', spec);
  for (const home of homes()) {
    const [react, reactDom] = ['react', 'react-dom'].map(name => packageSeenFrom(home, name));
    if (!react || !reactDom) continue;
    if (isLinked('react', reactDom)) {
      if (version === undefined) return reactInFolder(home, home);
    } else if ((version ?? reactDom.version) === reactDom.version)
      return reactSubject(react, reactDom, reactDom.version);
  }
  if (version === undefined)
    throw new InputError('react and react-dom are not installed; install them or give --react');
  requireStreaming(version);
  return reactInFolder(await installInCache(['react', 'react-dom'], version), version);
}

function reactInFolder(folder: string, spec: string): ReactSubject {
  return reactSubject(...reactIn(folder), spec);
}

function reactSubject(react: InstalledPackage, reactDom: InstalledPackage, spec: string): ReactSubject {
  requireStreaming(reactDom.version);
  return {version: reactDom.version, reactDirectory: react.directory, reactDomDirectory: reactDom.directory, spec};
}

function requireStreaming(version: string): void {
  if (inRange('react', version, '<18'))
    throw new InputError(`React ${version} is too old; give --react 18.0.0 or later`);
}

function isFolderSpec(spec: string, packageName: string): boolean {
  if (/^\.|[/\\]/.test(spec)) return true;
  // A folder that happens to be called `canary` does not hide the tag.
  return existsSync(spec) && (!isVersionSpec(spec) || holdsBuild(spec, packageName));
}

function holdsBuild(folder: string, packageName: string): boolean {
  try {
    return Boolean(packageName === 'react' ? reactIn(folder) : compilerIn(compilerNameIn(folder), folder));
  } catch {
    return packageInFolder(folder, packageName) !== undefined;
  }
}

async function installInCache(packages: [string, ...string[]], version: string): Promise<string> {
  const {install} = await import('./install.js');
  return install(packages, version);
}

/** Turns a dist-tag, or a range such as `18.x` or `^19`, into one version. An exact one needs no registry. */
export async function exactVersion(subject: SubjectName, wanted: string): Promise<string> {
  if (!isVersionSpec(wanted)) throw new InputError(`${JSON.stringify(wanted)}: not a version, a tag or a folder`);
  const exact = valid(wanted);
  if (exact) return exact;
  const {publishedVersions} = await import('./npm.js');
  const {versions, tags} = await publishedVersions(subject);
  if (Object.hasOwn(tags, wanted)) return tags[wanted] as string;
  // Mirrors often drop dist-tags, but a channel's versions carry its name.
  const version = validRange(wanted)
    ? (maxSatisfying(versions, wanted) ?? maxSatisfying(versions, wanted, {includePrerelease: true}))
    : versions
        .filter(candidate => candidate.split(/[-.]/).includes(wanted))
        .sort((a, b) => compareVersions(subject, a, b))
        .at(-1);
  if (!version) throw new InputError(`${wanted}: ${PACKAGES[subject]} has no such version or tag, and it is no folder`);
  return version;
}

export function compilerLabel({name, version}: CompilerSubject): string {
  return `${name.replace('adapter:', '')}@${statedVersion(version)}`;
}
