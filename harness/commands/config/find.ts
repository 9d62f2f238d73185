import {existsSync} from 'node:fs';
import path from 'node:path';
import {foldersUpToRoot} from '../../subjects/project.js';

const CONFIG_NAMES = ['ts', 'mts', 'js', 'mjs', 'cjs', 'json'].map(extension => `lockstep.config.${extension}`);

export function configFilesIn(directory: string): string[] {
  return CONFIG_NAMES.map(name => path.join(directory, name)).filter(file => existsSync(file));
}

/** Those of the nearest folder that has any, up to the top of the project or its workspace. */
export function configFilesFor(directory: string): string[] {
  const found = foldersUpToRoot(directory).map(folder =>
    configFilesIn(path.join(directory, path.relative(directory, folder))),
  );
  return found.find(files => files.length > 0) ?? [];
}
