import path from 'node:path';
import {afterEach, expect, test, vi} from 'vitest';
import {folderWith} from '../case/testing/folder.js';
import {projectAround, runnerOf} from './project.js';
import {registrySettings} from './registry-settings.js';

const US = {devDependencies: {'react-lockstep': '*'}};

afterEach(() => vi.unstubAllEnvs());

/** The folder of a package in a workspace with these files at its top. */
function inWorkspace(files, manifest = {}, own = {}) {
  const root = folderWith({
    'package.json': JSON.stringify({workspaces: ['apps/*'], ...manifest}),
    'apps/web/package.json': JSON.stringify(own),
    ...files,
  });
  return path.join(root, 'apps/web');
}

test.each([
  ['npx', {}, {}],
  ['npx', {'package-lock.json': ''}, {}],
  ['pnpm exec', {'pnpm-lock.yaml': ''}, {}],
  ['pnpm exec', {'pnpm-workspace.yaml': ''}, {workspaces: undefined}],
  ['pnpm exec', {'package-lock.json': ''}, {devEngines: {packageManager: {name: 'pnpm', version: '^12'}}}],
  ['yarn', {'yarn.lock': '# yarn lockfile v1'}, US],
  ['yarn', {}, {packageManager: 'yarn@4.9.1+sha512.abc'}],
  ['yarn run -T', {'yarn.lock': '__metadata:\n'}, US],
  ['bunx', {'bun.lock': ''}, {}],
])('the runner is %s under %j and %j', (runner, files, manifest) => {
  expect(runnerOf(projectAround(inWorkspace(files, manifest)))).toBe(runner);
});

test('a package with its own lock file or repository is no part of the workspace around it', () => {
  const member = inWorkspace({'pnpm-lock.yaml': ''});
  expect(projectAround(member)).toMatchObject({root: path.join(member, '../..'), lockFile: 'pnpm-lock.yaml'});
  for (const file of ['package-lock.json', '.git']) {
    const own = inWorkspace({'pnpm-lock.yaml': '', [`apps/web/${file}`]: ''});
    expect(projectAround(own)).toMatchObject({root: own, manager: 'npm'});
  }
});

test("npm is told the workspace's registries, and none of its other settings", () => {
  const folder = inWorkspace({
    '.npmrc': 'registry=https://a.test/\nnode-linker=hoisted\n# proxy=no\n//a.test/:_authToken=${TOKEN}\ncafile=ca.pem',
    'apps/web/.npmrc': '@swc:registry = https://b.test/\r\npackage-lock-only=true',
    'pnpm-workspace.yaml': 'registries:\n  "@rspack": https://c.test/\n  https://d.test/: {scopes: ["@oven"]}',
  });
  expect(registrySettings(folder).trim().split('\n')).toEqual([
    'registry=https://a.test/',
    '//a.test/:_authToken=${TOKEN}',
    `cafile=${path.join(folder, '../../ca.pem')}`,
    '@swc:registry=https://b.test/',
    '@rspack:registry=https://c.test/',
    '@oven:registry=https://d.test/',
  ]);
});

test("Yarn's and Bun's settings are put into npm's words", () => {
  vi.stubEnv('HOME', folderWith());
  vi.stubEnv('TOKEN', 'secret');
  const yarnrc = 'npmRegistryServer: "${UNSET:-https://a.test/npm}"\nnpmAuthToken: "${TOKEN}"';
  expect(registrySettings(inWorkspace({'.yarnrc.yml': yarnrc}))).toBe(
    'registry=https://a.test/npm\n//a.test/npm/:_authToken=secret\n',
  );
  const bunfig = '[install]\nregistry = {url = "https://b.test/"}';
  expect(registrySettings(inWorkspace({'bun.lock': '', 'bunfig.toml': bunfig}))).toBe('registry=https://b.test/\n');
  expect(() => registrySettings(inWorkspace({'.yarnrc.yml': 'a: ['}))).toThrow(/\.yarnrc\.yml: /);
});
