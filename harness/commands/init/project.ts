import {spawnSync} from 'node:child_process';
import {existsSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {InputError} from '../../case/errors.js';
import {relativeSpecifier} from '../../case/move.js';
import {packageManagerOf, type PackageManager} from './package-manager.js';
import type {Build, Project} from './workflows/parts.js';

/** What a user says of a project that builds a subject. Without it, the project is an app. */
export interface InitOptions {
  build?: string;
  compiler?: string;
  react?: string;
}

/** The project in `directory`, and the root of its repository, where alone GitHub reads workflows. */
export function projectIn(directory: string, options: InitOptions): {project: Project; repository: string} {
  const manager = packageManagerOf(directory);
  const repository = repositoryOf(manager.root);
  const fromRoot = (folder: string): string => path.relative(repository, folder).replaceAll(path.sep, '/') || '.';
  const build = buildOf(directory, repository, options, manager);
  return {project: {manager, folder: fromRoot(directory), installFolder: fromRoot(manager.root), build}, repository};
}

/** A repository above that does not track the project, such as one of dotfiles at home, is not the project's. */
function repositoryOf(folder: string): string {
  const git = (...words: string[]): string => spawnSync('git', words, {cwd: folder, encoding: 'utf8'}).stdout ?? '';
  if (existsSync(path.join(folder, '.git')) || git('ls-files', 'package.json') === '') return folder;
  return path.resolve(folder, git('rev-parse', '--show-cdup').trim());
}

function buildOf(
  directory: string,
  repository: string,
  options: InitOptions,
  manager: PackageManager,
): Build | undefined {
  for (const subject of ['compiler', 'react'] as const) {
    const [, prefix = '', place = ''] = /^(\w{2,}:)?(.*)$/s.exec(options[subject] ?? '') ?? [];
    const result = path.resolve(directory, place);
    const isPath = prefix !== '' || /^\.|[/\\]/.test(place);
    // What lies outside the repository, or among installed packages, is not built from the pull request.
    const isBuiltHere = !/^\.\.([/\\]|$)|node_modules/.test(path.relative(repository, result));
    if (!isPath || !isBuiltHere) continue;
    const command = options.build ?? (hasBuildScript(directory) ? `${manager.run} build` : '');
    return {command, subject, prefix, path: relativeSpecifier(directory, result)};
  }
  if (options.build === undefined) return undefined;
  throw new InputError(
    '--build: say where in this repository it leaves its result, with --compiler DIR or --react DIR',
  );
}

function hasBuildScript(directory: string): boolean {
  try {
    return Boolean(JSON.parse(readFileSync(path.join(directory, 'package.json'), 'utf8')).scripts.build);
  } catch {
    return false;
  }
}
