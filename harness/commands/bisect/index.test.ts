import {execFileSync} from 'node:child_process';
import {createServer} from 'node:http';
import type {AddressInfo} from 'node:net';
import {expect, onTestFinished, test} from 'vitest';
import {component, folderWith} from '../../case/testing/folder.js';
import {start} from '../../cli/testing/lockstep.js';
import {resolveCompiler} from '../../subjects/resolve.js';

const NAME = 'oxc-transform-react';

/** A registry on loopback, with one package whose versions hold this code. */
async function registryOf(releases: Record<string, string>): Promise<string> {
  const server = createServer(({url = ''}, response) => {
    const version = /([\d.]+)\.tgz$/.exec(url)?.[1];
    if (version) {
      const cwd = folderWith({
        'package/package.json': JSON.stringify({name: NAME, version}),
        'package/index.js': releases[version]!,
      });
      return response.end(execFileSync('tar', ['czf', '-', 'package'], {cwd}));
    }
    const versions = Object.keys(releases).map(each => [
      each,
      {name: NAME, version: each, dist: {tarball: `${origin}/${each}.tgz`}},
    ]);
    response.end(
      JSON.stringify({name: NAME, 'dist-tags': {latest: versions.at(-1)![0]}, versions: Object.fromEntries(versions)}),
    );
  });
  await new Promise<void>(resolve => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return origin;
}

test('it names the first version that is fixed, and the one that does not load', async () => {
  const sound = `module.exports = require(${JSON.stringify((await resolveCompiler('oxc')).directory)});`;
  const wrong = `${sound} const real = module.exports.transformSync;
    module.exports = {transformSync: (file, source, options) => real(file, options.reactCompiler ? source.replace('{a}<', '{-a}<') : source, options)};`;
  const registry = await registryOf({
    '0.1.0': wrong,
    '0.2.0': 'throw new Error("half built")',
    '0.2.1-rc.1': sound,
    '0.3.0': sound,
  });
  const project = folderWith({'case.jsx': component('return <p>{a}</p>;')});
  const env = {
    npm_config_registry: registry,
    npm_config_cache: `${project}/npm`,
    npm_config_noproxy: '127.0.0.1',
    npm_config_update_notifier: 'false',
  };
  const {status, json, stderr} = await start(
    project,
    ['bisect', 'case.jsx', '--bad', 'oxc@0.1.0', '--good', 'oxc@0.3.0', '--json'],
    env,
  ).ended;
  expect(status, stderr).toBe(0);
  expect(json).toMatchObject({change: 'fixed', first: '0.3.0', last: '0.1.0', undecided: ['0.2.0']});
  expect(json.skipped).toEqual([{version: '0.2.0', reason: expect.stringContaining('half built')}]);
  // The rest of the released fields. The tests in harness/released have no registry to bisect.
  expect(json).toMatchObject({format: 1, subject: 'oxc', check: 'render', message: expect.any(String)});
  expect(json.tried).toContainEqual(expect.objectContaining({version: '0.2.0'}));
});
