import {createHash} from 'node:crypto';
import {chmodSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {fileError, InputError} from '../../case/errors.js';
import {isPublished} from '../resolve.js';
import type {KeptSubject, Subject} from '../types.js';
import {buildFilesOf, type BuildFiles} from './build-files.js';

/** At the top of a copy. Written last, so it also marks the copy as finished. */
const CONTENTS = 'lockstep-copy.json';
const MAX_MEGABYTES = 500;

interface Contents {
  files: string[];
  /** A CI artifact forgets which files are programs. */
  programs: string[];
}

const nameOf = (subject: Subject): string => ('name' in subject ? subject.name : 'react');

/**
 * Records a subject so that it can be run again after its folder has been rebuilt. A published version needs no copy.
 * A copy is one new folder below `intoFolder`, named for its content, so keeping the same build twice is harmless.
 */
export function keepSubject(subject: Subject, intoFolder: string): KeptSubject {
  const kept = {name: nameOf(subject), version: subject.version, spec: subject.spec};
  if (isPublished(subject)) return kept;
  const build = filesOf(subject);
  const name = `${kept.name.replace(':', '-')}-${digestOf(subject).slice(0, 12)}`;
  const folder = path.resolve(intoFolder, name);
  if (missingFrom(folder) !== undefined) copy(subject, build, folder);
  const prefix = 'name' in subject && !subject.isAdapter ? `${subject.name}:` : '';
  return {...kept, copy: {path: path.posix.join(name, build.entry), prefix}};
}

/** What `--compiler` or `--react` takes to name a subject that was kept in `folder`, wherever that folder is now. */
export function specOfKept({spec, copy: kept}: KeptSubject, folder: string): string {
  if (!kept) return spec;
  const top = path.resolve(folder, kept.path.split('/', 1)[0] as string);
  const missing = missingFrom(top);
  if (missing !== undefined) throw new InputError(`${top}: the kept copy of ${spec} has lost ${missing}`);
  for (const program of contentsOf(top).programs) chmodSync(path.join(top, program), 0o755);
  return kept.prefix + path.resolve(folder, kept.path);
}

/** By content, so a kept copy is the same as its original until that is changed. */
export function isSameBuild(a: Subject, b: Subject): boolean {
  if (nameOf(a) !== nameOf(b) || a.version !== b.version) return false;
  return placeOf(a) === placeOf(b) || digestOf(a) === digestOf(b);
}

function placeOf(subject: Subject): string {
  return 'directory' in subject ? subject.directory : subject.reactDomDirectory;
}

function contentsOf(top: string): Contents {
  return JSON.parse(readFileSync(path.join(top, CONTENTS), 'utf8')) as Contents;
}

function missingFrom(top: string): string | undefined {
  try {
    return contentsOf(top).files.find(file => !existsSync(path.join(top, file)));
  } catch {
    return CONTENTS;
  }
}

/** The top of the kept copy that holds this path. */
function copyAround(place: string): string | undefined {
  if (existsSync(path.join(place, CONTENTS))) return place;
  return place === path.dirname(place) ? undefined : copyAround(path.dirname(place));
}

function filesOf(subject: Subject): BuildFiles {
  const top = copyAround(placeOf(subject));
  if (top === undefined) return buildFilesOf(subject);
  const entry = 'directory' in subject ? path.relative(top, subject.directory).split(path.sep).join('/') : '.';
  return {files: new Map(contentsOf(top).files.map(file => [file, path.join(top, file)])), entry};
}

function digestOf(subject: Subject): string {
  const hash = createHash('sha256');
  for (const [name, file] of [...filesOf(subject).files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const bytes = read(file);
    hash.update(`${name}\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest('hex');
}

function read(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw fileError(file, 'read', error);
  }
}

function copy({spec}: Subject, {files}: BuildFiles, folder: string): void {
  const entries = [...files].map(([name, file]) => ({name, file, stats: statSync(file)}));
  const megabytes = Math.round(entries.reduce((sum, {stats}) => sum + stats.size, 0) / 1e6);
  if (megabytes > MAX_MEGABYTES) {
    throw new InputError(`${spec}: its ${megabytes} MB are too much to keep for the next run; give a release build`);
  }
  const programs = entries.filter(({stats}) => stats.mode & 0o100).map(({name}) => name);
  try {
    rmSync(folder, {recursive: true, force: true});
    for (const {name, file} of entries) {
      mkdirSync(path.dirname(path.join(folder, name)), {recursive: true});
      writeFileSync(path.join(folder, name), read(file), {mode: programs.includes(name) ? 0o755 : 0o644});
    }
    writeFileSync(path.join(folder, CONTENTS), JSON.stringify({files: [...files.keys()], programs} satisfies Contents));
  } catch (error) {
    throw error instanceof InputError ? error : fileError(folder, 'write', error);
  }
}
