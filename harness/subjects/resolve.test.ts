import {execFileSync} from 'node:child_process';
import {existsSync, readdirSync, readFileSync, rmSync} from 'node:fs';
import {createServer} from 'node:http';
import path from 'node:path';
import {afterEach, expect, onTestFinished, test, vi} from 'vitest';
import {folderWith} from '../case/testing/folder.js';
import {resolveCompiler, resolveReact} from './resolve.js';

const PLUGIN = 'babel-plugin-react-compiler';
const manifest = (name, version, rest = {}) => JSON.stringify({name, version, ...rest});

afterEach(() => vi.unstubAllEnvs());

/** A registry on loopback with two versions of an empty package, whose install script would leave a mark. */
async function useRegistry() {
  const versions = ['9.0.0', '0.0.0-experimental-abc1234-20270101'];
  const downloads = [];
  const server = createServer((request, response) => {
    const version = versions.find(each => request.url === `/${each}.tgz`);
    if (!version) {
      const entries = versions.map(each => [
        each,
        {name: PLUGIN, version: each, dist: {tarball: `${origin}/${each}.tgz`}},
      ]);
      response.setHeader('content-type', 'application/json');
      return response.end(
        JSON.stringify({name: PLUGIN, 'dist-tags': {latest: '9.0.0'}, versions: Object.fromEntries(entries)}),
      );
    }
    downloads.push(version);
    response.end(execFileSync('tar', ['cz', '-C', folders[versions.indexOf(version)], 'package']));
  });
  const folders = versions.map(version =>
    folderWith({
      'package/package.json': manifest(PLUGIN, version, {scripts: {install: 'touch ran'}}),
      'package/index.js': '',
    }),
  );
  await new Promise(resolve => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => void server.close());
  const cache = folderWith();
  vi.stubEnv('LOCKSTEP_CACHE', cache);
  vi.stubEnv('npm_config_registry', origin);
  vi.stubEnv('npm_config_noproxy', '127.0.0.1');
  vi.stubEnv('npm_config_cache', folderWith());
  return {server, downloads, cache, origin};
}

test('installs a version once for two that ask, with scripts off, and mends a damaged entry', async () => {
  const {downloads, cache} = await useRegistry();
  const [first, second] = await Promise.all([resolveCompiler('babel@9.0.0'), resolveCompiler('9.0.0')]);
  expect(second).toEqual(first);
  expect(first).toMatchObject({version: '9.0.0', spec: 'babel@9.0.0'});
  expect(downloads).toEqual(['9.0.0']);
  expect(readdirSync(first.directory).sort()).toEqual(['index.js', 'package.json']);

  rmSync(path.join(first.directory, 'index.js'));
  await resolveCompiler('babel@9.0.0');
  expect(existsSync(path.join(first.directory, 'index.js'))).toBe(true);
  expect(readdirSync(path.join(cache, 'subjects'))).toHaveLength(1);
});

test('a tag gives an exact version; an unknown version and a registry that is down give their cause', async () => {
  const {server} = await useRegistry();
  const {directory, version} = await resolveCompiler('experimental');
  expect(version).toBe('0.0.0-experimental-abc1234-20270101');
  expect(JSON.parse(readFileSync(path.join(directory, 'package.json'), 'utf8')).version).toBe(version);
  await expect(resolveCompiler('babel@8.0.0')).rejects.toThrow(/@8\.0\.0: no such version is published/);
  server.closeAllConnections();
  await new Promise(resolve => server.close(resolve));
  vi.stubEnv('npm_config_cache', folderWith());
  await expect(resolveCompiler('babel@9.0.0')).rejects.toThrow(/registry cannot be reached/);
  // The installed version needs no registry.
  expect(await resolveCompiler('babel@1.0.0')).toEqual(await resolveCompiler());
});

test("a range is installed from the registry of the workspace's top, even where `devEngines` forbids npm", async () => {
  const {origin} = await useRegistry();
  vi.stubEnv('npm_config_registry', undefined);
  const onlyPnpm = JSON.stringify({devEngines: {packageManager: {name: 'pnpm', onFail: 'error'}}});
  const root = folderWith({
    'package.json': onlyPnpm,
    'pnpm-workspace.yaml': 'packages: [web]',
    '.npmrc': `registry=${origin}`,
    'web/package.json': onlyPnpm,
  });
  const before = process.cwd();
  process.chdir(path.join(root, 'web'));
  onTestFinished(() => process.chdir(before));
  const {version, directory} = await resolveCompiler('babel@>=8 <10');
  expect(version).toBe('9.0.0');
  expect(existsSync(path.join(directory, '../../.npmrc'))).toBe(false);
});

test.each([
  'babel@1.0.0; touch x',
  'babel@$(id)',
  'babel@--registry=x',
  'babel@',
  'babel@npm:left-pad',
  'babel@../x',
  'a b',
])('refuses %s before npm sees it', spec => expect(resolveCompiler(spec)).rejects.toThrow(/not a (version|compiler)/));

test('a folder holds a build, or a node_modules with one', async () => {
  const folder = folderWith({
    [`node_modules/${PLUGIN}/package.json`]: manifest(PLUGIN, '3.0.0'),
    'node_modules/react/package.json': manifest('react', '17.0.2'),
    'node_modules/react-dom/package.json': manifest('react-dom', '17.0.2'),
  });
  const directory = path.join(folder, 'node_modules', PLUGIN);
  expect(await resolveCompiler(folder)).toEqual({name: 'babel', version: '3.0.0', directory, spec: `babel:${folder}`});
  expect(await resolveCompiler(`babel:${directory}`)).toMatchObject({version: '3.0.0', directory});
  await expect(resolveCompiler(`oxc:${folder}`)).rejects.toThrow(/holds no build of oxc-transform-react/);
  await expect(resolveReact(folder)).rejects.toThrow(/17\.0\.2 is too old/);
  await expect(resolveReact('./nowhere')).rejects.toThrow('./nowhere: no such folder');
});
