import {spawnSync} from 'node:child_process';
import {realpathSync} from 'node:fs';
import path from 'node:path';
import {firstLineOf, InputError} from '../../../case/errors.js';

/** In a project that commits no lock file, a new one is no change. */
const MADE_BY_INSTALLING = ['package-lock.json', 'yarn.lock', 'pnpm-lock.yaml', 'bun.lock', 'bun.lockb'];

function git(...words: string[]): string | undefined {
  const {error, status, stdout} = spawnSync('git', words, {encoding: 'utf8', maxBuffer: Infinity});
  if (error) throw new InputError(`--changed: git does not start: ${firstLineOf(error)}`);
  return status === 0 ? stdout : undefined;
}

/**
 * The files that differ from a revision, as absolute paths: committed or not, new or deleted. As in a pull request,
 * what the revision's branch has gained since the two parted is no change.
 */
export function changedFiles(revision: string): string[] {
  const top = git('rev-parse', '--show-toplevel')?.replace(/\n$/, '');
  if (!top) throw new InputError('--changed: the working folder is not in a git repository');
  const commit = git('rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`)?.trim();
  if (!commit) {
    throw new InputError(
      `--changed: git knows no revision ${JSON.stringify(revision)}; in a shallow clone, fetch it first`,
    );
  }
  // A shallow clone may lack the commit at which they parted.
  const base = git('merge-base', commit, 'HEAD')?.trim() ?? commit;
  const lists = [
    git('-C', top, 'diff', '--name-only', '--no-renames', '-z', base, '--'),
    git(
      '-C',
      top,
      'ls-files',
      '--others',
      '--exclude-standard',
      ...MADE_BY_INSTALLING.map(name => `--exclude=${name}`),
      '-z',
    ),
  ];
  if (lists.includes(undefined)) throw new InputError(`--changed: git cannot compare the files with ${revision}`);
  const root = realpathSync(top);
  const names = lists.flatMap(list => list?.split('\0') ?? []);
  return names
    .filter(name => name !== '' && !/(?:^|\/)(?:node_modules|\.lockstep)\//.test(name))
    .map(name => path.join(root, name));
}
