// The user's project: where its workspace starts, and which package manager installs it.
import {existsSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {type Manifest, manifestOf, projectOf} from './packages.js';

export type ManagerName = 'npm' | 'pnpm' | 'yarn' | 'bun';

export interface Project {
  /** The nearest folder with a package.json, or else the folder that was asked about. */
  directory: string;
  /** The top of its workspace, which holds the lock file and the shared settings. Without one, the project itself. */
  root: string;
  manager: ManagerName;
  /** The version or range of the manager that package.json asks for. */
  managerVersion?: string;
  /** Its name. It lies in `root`. */
  lockFile?: string;
}

const LOCK_FILES: Record<string, ManagerName> = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'package-lock.json': 'npm',
  'npm-shrinkwrap.json': 'npm',
};
/** These tell the manager before its first install. */
const SETTINGS_FILES: Record<string, ManagerName> = {'pnpm-workspace.yaml': 'pnpm', '.yarnrc.yml': 'yarn'};
const OUR_NAME = 'react-lockstep';

const holds = (folder: string, file: string): boolean => existsSync(path.join(folder, file));

/** A package.json that does not parse is for the package manager to complain of. */
function leniently(folder: string): Manifest {
  try {
    return manifestOf(folder);
  } catch {
    return {};
  }
}

export function projectAround(folder = process.cwd()): Project {
  const directory = projectOf(path.resolve(folder)) ?? path.resolve(folder);
  const root = workspaceAround(directory) ?? directory;
  const declared = declaredManager(leniently(root)) ?? declaredManager(leniently(directory));
  const files = Object.entries({...LOCK_FILES, ...SETTINGS_FILES}).filter(([file]) => holds(root, file));
  const manager = declared?.name ?? files[0]?.[1] ?? 'npm';
  const lockFile = files.find(([file, owner]) => owner === manager && file in LOCK_FILES)?.[0];
  return {directory, root, manager, managerVersion: declared?.version, lockFile};
}

function workspaceAround(directory: string): string | undefined {
  // A project with a lock file of its own is installed by itself, wherever it lies.
  if (Object.keys(LOCK_FILES).some(file => holds(directory, file))) return undefined;
  for (let folder = directory; ; folder = path.dirname(folder)) {
    if (holds(folder, 'pnpm-workspace.yaml') || leniently(folder).workspaces) return folder;
    if (holds(folder, '.git') || folder === path.dirname(folder)) return undefined;
  }
}

function declaredManager({packageManager, devEngines}: Manifest): {name: ManagerName; version?: string} | undefined {
  const [, name, version] = /^(\w+)(?:@([^+]+))?/.exec(String(packageManager ?? '')) ?? [];
  const candidates = [{name, version}, ...[devEngines?.packageManager ?? []].flat()];
  const found = candidates.find(each => Object.values(LOCK_FILES).includes(each?.name as ManagerName));
  return found && {name: found.name as ManagerName, version: found.version};
}

/** From `folder` up to the top of its project or workspace, nearest first. */
export function foldersUpToRoot(folder = process.cwd()): string[] {
  const {root} = projectAround(folder);
  const folders = [path.resolve(folder)];
  while (folders.at(-1) !== root) folders.push(path.dirname(folders.at(-1) as string));
  return folders;
}

/** Yarn 2 and later, which share little but the name with Yarn 1. */
export function isModernYarn({manager, managerVersion, root, lockFile}: Project): boolean {
  if (manager !== 'yarn') return false;
  if (managerVersion !== undefined) return !/^\D*1\b/.test(managerVersion);
  return (
    holds(root, '.yarnrc.yml') ||
    (!!lockFile && readFileSync(path.join(root, lockFile), 'utf8').includes('__metadata:'))
  );
}

/** What goes before `lockstep` to run the project's own copy. */
export function runnerOf(project: Project): string {
  const hasUs = (folder: string): boolean => {
    const {dependencies, devDependencies} = leniently(folder);
    return OUR_NAME in {...dependencies, ...devDependencies};
  };
  // Modern Yarn gives a package only the programs that it depends on itself.
  if (isModernYarn(project) && !hasUs(project.directory) && hasUs(project.root)) return 'yarn run -T';
  return {npm: 'npx', pnpm: 'pnpm exec', yarn: 'yarn', bun: 'bunx'}[project.manager];
}
