import {readFileSync} from 'node:fs';
import path from 'node:path';
import validRange from 'semver/ranges/valid.js';
import {shellQuote} from '../../../reports/text.js';
import {isModernYarn, type Project, projectAround, runnerOf} from '../../subjects/project.js';

/** How a workflow installs a project, and runs what it installed. */
export interface PackageManager {
  /** Where `install` runs: the top of the workspace. */
  root: string;
  /** Its name. It lies in `root`. */
  lockFile?: string;
  /** Lines of YAML that go before the step that sets up Node. */
  setupSteps: string[];
  /** What `actions/setup-node` calls it. Its cache needs a lock file. */
  cache?: string;
  install: string;
  /** What goes before `lockstep`. It never downloads. */
  exec: string;
  /** What goes before the name of a script. */
  run: string;
}

type Steps = Pick<PackageManager, 'setupSteps' | 'cache' | 'install'> & {exec?: string};

/** By the `lockfileVersion` that they write. From pnpm 9 on it has stayed the same. */
const PNPM_BY_LOCK_FILE: Record<string, string> = {'5': '7', '6': '8'};

export function packageManagerOf(directory: string): PackageManager {
  const project = projectAround(directory);
  const {root, lockFile, manager} = project;
  return {root, lockFile, exec: runnerOf(project), run: `${manager} run`, ...stepsOf(project)};
}

function stepsOf(project: Project): Steps {
  const {manager, lockFile} = project;
  const locked = (flag: string): string => (lockFile ? ` ${flag}` : '');
  switch (manager) {
    case 'npm':
      return {
        setupSteps: [],
        cache: lockFile && 'npm',
        install: lockFile ? 'npm ci' : 'npm install',
        exec: 'npx --no-install',
      };
    case 'pnpm':
      return {
        setupSteps: [`- run: npm install --global ${shellQuote(`pnpm@${pnpmVersionOf(project)}`)}`],
        cache: lockFile && 'pnpm',
        install: `pnpm install${locked('--frozen-lockfile')}`,
      };
    case 'yarn': {
      const flag = isModernYarn(project) ? '--immutable' : '--frozen-lockfile';
      // Yarn 1 would print lines of its own among the results that a workflow reads.
      const exec = isModernYarn(project) ? runnerOf(project) : 'yarn --silent';
      return {setupSteps: [], install: `corepack enable && yarn install${locked(flag)}`, exec};
    }
    case 'bun':
      return {
        setupSteps: ['- uses: oven-sh/setup-bun@v2'],
        install: `bun install${locked('--frozen-lockfile')}`,
        exec: 'bunx --no-install',
      };
  }
}

/** What package.json asks for, else the one that is running us, else one that reads the lock file. */
function pnpmVersionOf({managerVersion, root, lockFile}: Project): string {
  if (managerVersion !== undefined && validRange(managerVersion) !== null) return managerVersion;
  const running = /^pnpm\/(\d+)/.exec(process.env.npm_config_user_agent ?? '')?.[1];
  const text = lockFile ? readFileSync(path.join(root, lockFile), 'utf8') : '';
  return running ?? PNPM_BY_LOCK_FILE[/^lockfileVersion: '?(\d+)/m.exec(text)?.[1] ?? ''] ?? 'latest';
}
