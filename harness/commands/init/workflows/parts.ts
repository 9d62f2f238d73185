// What the workflows share.
import path from 'node:path';
import type {PackageManager} from '../package-manager.js';

/** A project as its workflows see it. Folders are given from the root of the repository, with `/` between the parts. */
export interface Project {
  manager: PackageManager;
  /** Holds the config file. Every command runs here. */
  folder: string;
  /** Holds the lock file. In a workspace it lies above `folder`. */
  installFolder: string;
  /** For a project that builds a compiler or a React itself. */
  build?: Build;
}

export interface Build {
  command: string;
  /** The flag that names the result. */
  subject: 'compiler' | 'react';
  /** What goes before the path in a spec, such as `oxc:`. */
  prefix: string;
  /** The result, from the project's folder. */
  path: string;
}

/** Any text as one YAML value, in which GitHub finds no expression. */
export function quoted(text: string): string {
  const literal = text.replaceAll('${{', () => "${{ '${{' }}");
  return /^[\w./][\w./@=+ -]*\w$/.test(literal) && Number.isNaN(Number(literal)) ? literal : JSON.stringify(literal);
}

/** For an action, whose paths start at the root of the repository wherever the commands run. */
export function inRepository({folder}: Project, file: string): string {
  return quoted(path.posix.join(folder, file));
}

export function defaults({folder}: Project): string {
  return `defaults:
  run:
    shell: bash${folder === '.' ? '' : `\n    working-directory: ${quoted(folder)}`}`;
}

/** The steps that check the project out and install it. `commits` is how much history the job needs. */
export function setUp({manager, folder, installFolder}: Project, commits = 1): string {
  const {setupSteps, cache, lockFile, install} = manager;
  const lockFilePath = lockFile && installFolder !== '.' && quoted(path.posix.join(installFolder, lockFile));
  return [
    '- uses: actions/checkout@v6',
    '  with:',
    '    persist-credentials: false',
    commits > 1 && `    fetch-depth: ${commits}`,
    ...setupSteps,
    '- uses: actions/setup-node@v6',
    '  with:',
    '    node-version: 24',
    cache && `    cache: ${cache}`,
    cache && lockFilePath && `    cache-dependency-path: ${lockFilePath}`,
    `- run: ${install}`,
    installFolder !== folder && `  working-directory: ${quoted(installFolder)}`,
  ]
    .filter(Boolean)
    .join('\n      ');
}

export const BUILD_STEP = `- name: Build
        run: bash -eo pipefail -c "$BUILD"`;

export function buildVariable({command}: Build): string {
  return `# Builds what is tested. If it needs other tools, such as Rust or Java, add their steps before each Build.
  BUILD: ${quoted(command)}`;
}

export function specOf({prefix, path: result}: Build): string {
  return prefix + result;
}
