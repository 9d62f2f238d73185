import {existsSync} from 'node:fs';
import path from 'node:path';
import {globSync} from 'tinyglobby';
import {bunProgramIn} from '../bun-program.js';
import {dependencyOf, entryOf, isInstalled, manifestOf, packageSeenFrom, projectOf} from '../packages.js';
import type {ReactSubject, Subject} from '../types.js';
import {referencesOf} from './references.js';

const NEVER_LOADED = ['**/node_modules', '**/__tests__', '**/*.{md,map,tsbuildinfo,flow}', '**/*.d.{ts,mts,cts}'];
/** oxc's back end reads the names of its options from the declarations. */
const ALWAYS_KEPT = ['package.json', 'index.d.ts', '*.{node,wasm}'];
const BESIDE_REACT_DOM = ['scheduler', 'react-server-dom-webpack'];

/** All that a build needs to load, laid out so that it loads from any folder. */
export interface BuildFiles {
  /** The file to copy, by its path in that layout. */
  files: Map<string, string>;
  /** The path in that layout that a spec names. */
  entry: string;
}

/** Files that stay together, and the packages that they use. */
interface Part {
  files: string[];
  /** Folders by package name. */
  dependencies: Map<string, string>;
}

export function buildFilesOf(subject: Subject): BuildFiles {
  if ('reactDirectory' in subject) return reactFiles(subject);
  const {directory, isAdapter} = subject;
  const program = isAdapter || subject.name !== 'bun' ? undefined : bunProgramIn(directory);
  if (program) return {files: new Map([[path.basename(program), program]]), entry: '.'};
  const part = isAdapter ? followed([directory]) : packagePart(directory);
  const root = part.files
    .map(file => path.dirname(file))
    .reduce(commonFolder, isAdapter ? path.dirname(directory) : directory);
  const files = new Map(part.files.map(file => [inLayout(root, file), file]));
  addPackages(files, part.dependencies);
  return {files, entry: inLayout(root, directory) || '.'};
}

/** React's packages require only each other, whatever their peers are said to be. */
function reactFiles({reactDirectory, reactDomDirectory}: ReactSubject): BuildFiles {
  const folders = [
    ['react', reactDirectory],
    ['react-dom', reactDomDirectory],
    ...BESIDE_REACT_DOM.map(name => [name, dependencyOf(reactDomDirectory, name)?.directory]),
  ];
  const files = new Map<string, string>();
  for (const [name, folder] of folders) {
    if (folder === undefined) continue;
    for (const file of filesIn(folder, ['**'])) files.set(`node_modules/${name}/${inLayout(folder, file)}`, file);
  }
  return {files, entry: '.'};
}

function filesIn(folder: string, patterns: string[]): string[] {
  const options = {cwd: folder, absolute: true};
  const found = [...globSync(patterns, {...options, ignore: NEVER_LOADED}), ...globSync(ALWAYS_KEPT, options)];
  return [...new Set(found.map(file => path.resolve(file)))];
}

/** An installed package is taken whole. One in a checkout lies among sources and a compiler's gigabytes of output. */
function packagePart(directory: string): Part {
  const manifest = manifestOf(directory);
  const entries = [entryOf(directory) ?? []].flat();
  const published = (manifest.files ?? []).filter(pattern => !pattern.startsWith('!'));
  const part = isInstalled(directory)
    ? {files: filesIn(directory, ['**']), dependencies: new Map<string, string>()}
    : followed([
        ...entries,
        ...filesIn(
          directory,
          published.map(pattern => pattern.replace(/^\.?\//, '')),
        ),
      ]);
  const peers = Object.keys(manifest.peerDependencies ?? {}).filter(
    name => !manifest.peerDependenciesMeta?.[name]?.optional,
  );
  for (const name of [...Object.keys({...manifest.dependencies, ...manifest.optionalDependencies}), ...peers]) {
    const found = name.startsWith('@types/') ? undefined : packageSeenFrom(directory, name);
    if (found) part.dependencies.set(name, found.directory);
  }
  return part;
}

/** These files, and all that they refer to. */
function followed(entries: string[]): Part {
  const folders = new Set<string>();
  const files = new Set(entries);
  const dependencies = new Map<string, string>();
  for (const file of files) {
    if (file.endsWith('.d.ts')) continue;
    const references = referencesOf(file);
    for (const other of references.files) files.add(other);
    for (const folder of references.folders.filter(each => !folders.has(each))) {
      folders.add(folder);
      for (const other of [entryOf(folder) ?? [], filesIn(folder, ['*.{js,cjs,mjs}'])].flat()) files.add(other);
    }
    for (const name of references.packages.filter(each => !dependencies.has(each))) {
      // `createRequire` can look for a package from any of the folders that the script names.
      const [found] = [...references.folders, path.dirname(file)].flatMap(from => packageSeenFrom(from, name) ?? []);
      if (found) dependencies.set(name, found.directory);
    }
    // Its package.json says whether a `.js` file is an ES module.
    const manifest = file.endsWith('.js') && path.join(projectOf(path.dirname(file)) ?? file, 'package.json');
    if (manifest && existsSync(manifest)) files.add(manifest);
  }
  return {files: [...files], dependencies};
}

/** Lays packages out as npm does: at the top, or inside their user where another version has taken that place. */
function addPackages(files: Map<string, string>, wanted: Map<string, string>): void {
  const placed = new Map<string, string>();
  const queue = [{users: [''], wanted}];
  for (const {users, wanted: dependencies} of queue) {
    for (const [name, folder] of dependencies) {
      const places = users.map(user => `${user}node_modules/${name}/`);
      const seen = places.findLast(place => placed.has(place));
      if (seen && placed.get(seen) === folder) continue;
      const place = places.at(seen ? -1 : 0) as string;
      placed.set(place, folder);
      const part = packagePart(folder);
      const inside = part.files.filter(file => commonFolder(folder, file) === folder);
      for (const file of inside) files.set(place + inLayout(folder, file), file);
      queue.push({users: [...(seen ? users : ['']), place], wanted: part.dependencies});
    }
  }
}

function commonFolder(folder: string, other: string): string {
  const isInside = path.relative(folder, other).split(path.sep)[0] !== '..';
  return isInside ? folder : commonFolder(path.dirname(folder), other);
}

function inLayout(root: string, file: string): string {
  return path.relative(root, file).split(path.sep).join('/');
}
