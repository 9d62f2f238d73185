import {existsSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {InputError} from '../case/errors.js';
import {PACKAGE_ROOT} from '../case/package-root.js';
import {reactIn} from './folders.js';
import {dependencyOf, type InstalledPackage, isInstalled, manifestOf, packageSeenFrom} from './packages.js';
import {exactVersion, homes, installInCache, isFolderSpec, unlessBadInput} from './specs.js';
import type {ReactSubject} from './types.js';
import {inRange} from './versions.js';

type Pair = [react: InstalledPackage, reactDom: InstalledPackage];

/** The copy in an `app` comes first. It may be React 17, since an app's components are never streamed. */
export async function resolveReact(spec?: string, app?: string): Promise<ReactSubject> {
  const own = app === undefined ? undefined : pairSeenFrom(path.resolve(app));
  if (own && (spec ?? own[1].version) === own[1].version && inRange('react', own[1].version, '>=17')) {
    return subjectOf(own, own[1].version);
  }
  if (spec !== undefined && isFolderSpec(spec, reactIn)) return checked(reactIn(spec), path.resolve(spec));
  const version = spec === undefined ? undefined : await exactVersion('react', spec);
  for (const home of homes()) {
    const pair = pairSeenFrom(home);
    const found = pair && (isInstalled(pair[1].directory) ? installed(pair, version) : !version && linked(pair));
    if (found) return found;
  }
  if (version === undefined) {
    throw new InputError('react and react-dom are not installed; install them or give --react');
  }
  requireStreaming(version);
  return checked(reactIn(await installInCache(['react', 'react-dom'], version)), version);
}

/** The copy that is installed with this package. */
export function ownReact(): ReactSubject | undefined {
  const pair = pairSeenFrom(PACKAGE_ROOT);
  return pair && subjectOf(pair, pair[1].version);
}

function pairSeenFrom(folder: string): Pair | undefined {
  const [react, reactDom] = ['react', 'react-dom'].map(name => packageSeenFrom(folder, name));
  return react && reactDom && [react, reactDom];
}

function installed(pair: Pair, wanted: string | undefined): ReactSubject | undefined {
  const {version} = pair[1];
  if (wanted === undefined) return checked(pair, version);
  return wanted === version && pair[0].version === version ? checked(pair, version) : undefined;
}

/** A link leads to the user's own build, or in React's checkout to sources, two folders below what may hold a build. */
function linked([, {directory}]: Pair): ReactSubject | undefined {
  const [subject] = [directory, path.join(directory, '../..')].flatMap(
    folder => unlessBadInput(() => checked(reactIn(folder), folder)) ?? [],
  );
  return subject;
}

function subjectOf([react, reactDom]: Pair, spec: string): ReactSubject {
  return {version: reactDom.version, reactDirectory: react.directory, reactDomDirectory: reactDom.directory, spec};
}

/** Each of these faults would otherwise fail every case, and look like a finding or a fault of ours. */
function checked(pair: Pair, spec: string): ReactSubject {
  const [react, {version, directory}] = pair;
  requireStreaming(version);
  if (manifestOf(directory).dependencies?.['scheduler'] && !dependencyOf(directory, 'scheduler')) {
    throw new InputError(`${directory}: react-dom needs the package scheduler, and none is beside it or installed`);
  }
  if (react.version !== version && !canWorkTogether(pair)) {
    throw new InputError(`${react.directory}: react is ${react.version}, but react-dom is ${version}; they must match`);
  }
  return subjectOf(pair, spec);
}

/** React 18 needs only the same major. From 19 on, react-dom refuses any other version, as the bundles state it. */
function canWorkTogether([react, reactDom]: Pair): boolean {
  const statedIn = ({directory}: InstalledPackage, name: string): string | undefined => {
    const file = path.join(directory, `cjs/${name}.development.js`);
    return existsSync(file) ? /\bexports\.version = ["']([^"']+)/.exec(readFileSync(file, 'utf8'))?.[1] : undefined;
  };
  if (inRange('react', reactDom.version, '<19')) return inRange('react', react.version, '18.x');
  return statedIn(react, 'react') === statedIn(reactDom, 'react-dom');
}

function requireStreaming(version: string): void {
  if (inRange('react', version, '<18'))
    throw new InputError(`React ${version} is too old; give --react 18.0.0 or later`);
}
