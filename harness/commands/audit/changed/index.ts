import {existsSync, realpathSync} from 'node:fs';
import path from 'node:path';
import {readApp} from '../../../execution/app/read-app.js';
import {AppResolver} from '../../../execution/app/resolve.js';
import type {CheckOptions} from '../../../options/schema.js';
import {changedFiles} from './git.js';
import {type Imports, importsOf} from './imports.js';

/** Files that nothing imports, and that can change how every module below their folder is built or run. */
const SET_UP =
  /^(?:package\.json|package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-(?:lock|workspace)\.yaml|bun\.lockb?|[jt]sconfig.*\.json|\.env(?:\..+)?|\.babelrc.*|\.swcrc|(?:vite|vitest|jest|next|babel|lockstep)\.(?:config|workspace)\..+)$/;
const CODE = /\.(?:[cm]?[jt]sx?|json)$/i;
const STORY = /\.stor(?:y|ies)\.[jt]sx?$/;

/** `app` is the folder whose bundler says where imports lead. */
type Options = Pick<CheckOptions, 'alias' | 'wrapper'> & {app: string};
type IsAffected = (file: string) => boolean;

/** Says of a module whether a change since a git revision can affect it. */
export async function affectedSince(revision: string, options: Options): Promise<IsAffected> {
  return affectedBy(changedFiles(revision), options);
}

/** Says of a module whether a change to these files can affect it. In doubt, it can. */
export async function affectedBy(changed: string[], options: Options): Promise<IsAffected> {
  if (changed.length === 0) return () => false;
  const aliases = Object.fromEntries(Object.entries(options.alias ?? {}).map(([name, to]) => [name, path.resolve(to)]));
  const resolver = new AppResolver(await readApp(options.app), aliases);
  const known = new Map<string, Imports>();
  const imports = (file: string): Imports => {
    if (!known.has(file)) known.set(file, importsOf(file, resolver));
    return known.get(file) as Imports;
  };
  const touched = new Set(changed);
  // A story gives props to the components that it imports.
  const inStories = new Set(changed.filter(file => STORY.test(file)).flatMap(file => imports(file).files));
  const setUpFolders = changed
    .filter(file => SET_UP.test(path.basename(file)))
    .map(file => path.dirname(file) + path.sep);
  const hasCodeChanged = changed.some(file => CODE.test(file));

  function reachesChange(start: string): boolean {
    const reached = new Set([start]);
    for (const file of reached) {
      if (touched.has(file) || setUpFolders.some(folder => file.startsWith(folder))) return true;
      if (imports(file).isIncomplete && hasCodeChanged) return true;
      for (const next of imports(file).files) reached.add(next);
    }
    return false;
  }

  const {wrapper} = options;
  if (wrapper !== undefined && existsSync(wrapper) && reachesChange(realpathSync(wrapper))) return () => true;
  return file => inStories.has(file) || reachesChange(file);
}
