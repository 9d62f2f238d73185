import {existsSync} from 'node:fs';
import path from 'node:path';

/** How a workflow installs a project. */
export interface PackageManager {
  /** Lines of YAML that go before the step that sets up Node. */
  setupSteps: string[];
  /** What `actions/setup-node` calls it. Its cache needs a lock file. */
  cache?: string;
  install: string;
}

const NPM: PackageManager = {setupSteps: [], cache: 'npm', install: 'npm ci'};
const BUN: PackageManager = {setupSteps: ['- uses: oven-sh/setup-bun@v2'], install: 'bun install --frozen-lockfile'};

const BY_LOCK_FILE: Record<string, PackageManager> = {
  // pnpm switches by itself to the version that package.json names.
  'pnpm-lock.yaml': {
    setupSteps: ['- run: npm install --global pnpm@10'],
    cache: 'pnpm',
    install: 'pnpm install --frozen-lockfile',
  },
  'yarn.lock': {setupSteps: [], install: 'corepack enable && yarn install --frozen-lockfile'},
  'bun.lock': BUN,
  'bun.lockb': BUN,
  'package-lock.json': NPM,
  'npm-shrinkwrap.json': NPM,
};

export function packageManagerOf(directory: string): PackageManager {
  const found = Object.entries(BY_LOCK_FILE).find(([file]) => existsSync(path.join(directory, file)));
  return found?.[1] ?? {setupSteps: [], install: 'npm install'};
}
