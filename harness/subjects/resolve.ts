import {existsSync} from 'node:fs';
import path from 'node:path';
import valid from 'semver/functions/valid.js';
import maxSatisfying from 'semver/ranges/max-satisfying.js';
import validRange from 'semver/ranges/valid.js';
import {InputError} from '../case/errors.js';
import {PACKAGE_ROOT} from '../case/package-root.js';
import type {CompilerName} from '../case/types.js';
import {packageInFolder, packageSeenFrom, type InstalledPackage} from './packages.js';
import type {CompilerSubject, ReactSubject, Subject, Subjects} from './types.js';
import {compareVersions, inRange, type SubjectName} from './versions.js';

export const PACKAGES: Record<SubjectName, string> = {
  babel: 'babel-plugin-react-compiler',
  oxc: 'oxc-transform-react',
  swc: '@swc/core',
  react: 'react',
};

/** What `--compiler oxc` installs when the project has no copy. The shipped corpus was triaged on these. */
const DEFAULT_VERSIONS: Record<CompilerName, string> = {babel: '1.0.0', oxc: '0.163.0', swc: '1.16.31'};

const VERSION_OR_TAG = /^[0-9A-Za-z][0-9A-Za-z.+-]{0,127}$/;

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
    },
    react: react && reactDom && reactSubject(react, reactDom, reactDom.version),
  };
}

/** The compilers besides `subject` that the user or we have installed. Nothing is downloaded. */
export function otherCompilers(subject: CompilerSubject): CompilerSubject[] {
  return (Object.keys(DEFAULT_VERSIONS) as CompilerName[]).flatMap(name => {
    // A folder may hold a port under the same name, and its maintainer wants to know what the original does.
    if (name === subject.name && isPublished(subject)) return [];
    const copy = homes()
      .flatMap(home => packageSeenFrom(home, PACKAGES[name]) ?? [])
      .find(({directory}) => directory !== subject.directory);
    return copy ? [{name, version: copy.version, directory: copy.directory, spec: `${name}@${copy.version}`}] : [];
  });
}

/** Whether its spec is a version, which names the same build on any machine and on any day. */
export function isPublished({spec}: Subject): boolean {
  return !/[/\\]/.test(spec);
}

export async function resolveCompiler(spec = 'babel'): Promise<CompilerSubject> {
  const [, named, separator, rest = ''] = /^(babel|oxc|swc)(?:([@:])([^]*))?$/.exec(spec) ?? [];
  const name = (named ?? 'babel') as CompilerName;
  if (separator === ':') return compilerInFolder(name, rest);
  if (!named && isFolderSpec(spec, PACKAGES.babel)) return compilerInFolder(name, spec);
  if (!named && !VERSION_OR_TAG.test(spec)) {
    throw new InputError(`${spec}: not a compiler; give babel, oxc or swc, with @VERSION, @TAG or :DIR, or a folder`);
  }

  const installed = homes().flatMap(home => packageSeenFrom(home, PACKAGES[name]) ?? []);
  const version =
    named && !separator
      ? (installed[0]?.version ?? DEFAULT_VERSIONS[name])
      : await exactVersion(name, named ? rest : spec);
  const found =
    installed.find(copy => copy.version === version) ??
    requirePackage(await installInCache([PACKAGES[name]], version), PACKAGES[name]);
  return {name, version, directory: found.directory, spec: `${name}@${version}`};
}

function compilerInFolder(name: CompilerName, folder: string): CompilerSubject {
  const {version, directory} = requirePackage(folder, PACKAGES[name]);
  return {name, version, directory, spec: `${name}:${path.resolve(folder)}`};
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
    if (react && reactDom && (version ?? reactDom.version) === reactDom.version) {
      return reactSubject(react, reactDom, reactDom.version);
    }
  }
  if (version === undefined)
    throw new InputError('react and react-dom are not installed; install them or give --react');
  requireStreaming(version);
  return reactInFolder(await installInCache(['react', 'react-dom'], version), version);
}

function reactInFolder(folder: string, spec: string): ReactSubject {
  return reactSubject(requirePackage(folder, 'react'), requirePackage(folder, 'react-dom'), spec);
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
  return existsSync(spec) && (!VERSION_OR_TAG.test(spec) || packageInFolder(spec, packageName) !== undefined);
}

function requirePackage(folder: string, name: string): InstalledPackage {
  if (!existsSync(folder)) throw new InputError(`${folder}: no such folder`);
  const found = packageInFolder(folder, name);
  if (!found) throw new InputError(`${folder}: it holds no build of ${name}, and no node_modules with one`);
  return found;
}

async function installInCache(packages: [string, ...string[]], version: string): Promise<string> {
  const {install} = await import('./install.js');
  return install(packages, version);
}

/** Turns a dist-tag, or a partial version such as `18.x`, into one version. An exact one needs no registry. */
export async function exactVersion(subject: SubjectName, wanted: string): Promise<string> {
  if (!VERSION_OR_TAG.test(wanted)) throw new InputError(`${JSON.stringify(wanted)}: not a version, a tag or a folder`);
  const exact = valid(wanted);
  if (exact) return exact;
  const {publishedVersions} = await import('./npm.js');
  const {versions, tags} = await publishedVersions(PACKAGES[subject]);
  if (Object.hasOwn(tags, wanted)) return tags[wanted] as string;
  // Mirrors often drop dist-tags, but a channel's versions carry its name.
  const version = validRange(wanted)
    ? maxSatisfying(versions, wanted)
    : versions
        .filter(candidate => candidate.split(/[-.]/).includes(wanted))
        .sort((a, b) => compareVersions(subject, a, b))
        .at(-1);
  if (!version) throw new InputError(`${wanted}: ${PACKAGES[subject]} has no such version or tag, and it is no folder`);
  return version;
}

export function compilerLabel({name, version}: CompilerSubject): string {
  return `${name}@${version}`;
}
