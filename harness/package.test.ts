// The one test that needs the npm registry, or a warm npm cache.
import {execFileSync, spawnSync} from 'node:child_process';
import {cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {publint} from 'publint';
import {expect, test} from 'vitest';
import {PACKAGE_ROOT} from './case/package-root.js';
import {folderWith} from './case/testing/folder.js';

const INSTALL_MILLISECONDS = 900_000;

const USES_THE_LIBRARY = `
import {check, defineConfig, fuzz, programArbitrary, shrink, type Finding} from 'react-lockstep';
import {testCorpus} from 'react-lockstep/vitest';

export const findings: Finding[] = (await fuzz({target: 'ssr', time: '1m'})).findings;
export const cases = programArbitrary().map(generated => [check(generated), shrink(generated)]);
testCorpus('corpus', {compiler: 'oxc'});
// @ts-expect-error
defineConfig({mode: 'every'});
`;

/** From a copy without `prepare`, which npm would run, and which would wipe dist/ under the other tests. */
function pack(folder: string): {tarball: string; files: string[]} {
  const manifest = JSON.parse(readFileSync(path.join(PACKAGE_ROOT, 'package.json'), 'utf8'));
  for (const name of ['dist', 'corpus', 'docs', 'harness', 'LICENSE', '.gitignore']) {
    cpSync(path.join(PACKAGE_ROOT, name), path.join(folder, name), {recursive: true});
  }
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify({...manifest, scripts: {}}));
  const [{filename, files}] = JSON.parse(execFileSync('npm', ['pack', '--json'], {cwd: folder, encoding: 'utf8'}));
  return {tarball: path.join(folder, filename), files: files.map((file: {path: string}) => file.path)};
}

test(
  'the tarball installs into an empty project, and takes it from a finding to a regression test',
  {timeout: INSTALL_MILLISECONDS},
  async () => {
    const packed = folderWith();
    const {tarball, files} = pack(packed);
    expect(
      files.filter(file => !/^(dist\/(harness|generators|reports)\/.*\.(js|d\.ts)|corpus\/.*\.[jt]sx)$/.test(file)),
    ).toEqual(['LICENSE', 'dist/config.schema.json', 'package.json']);
    expect(files.filter(file => /\.test\.|\/testing\//.test(file))).toEqual([]);
    expect(
      (await publint({pack: {tarball: new Uint8Array(readFileSync(tarball)).buffer}, level: 'warning'})).messages,
    ).toEqual([]);

    const project = path.join(folderWith(), "my app's folder");
    mkdirSync(project);
    writeFileSync(path.join(project, 'package.json'), '{"private": true, "type": "module"}');
    // npm and vitest hand their own settings down, and these would lead back to this checkout.
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|config_local_prefix)|VITEST|NODE_PATH|GITHUB_ACTIONS)/.test(name),
    );
    const shell = (command: string, status = 0): string => {
      const result = spawnSync(command, {
        cwd: project,
        shell: true,
        encoding: 'utf8',
        env: {...Object.fromEntries(inherited), NO_COLOR: '1'},
      });
      expect(result.status, `${command}\n${result.stdout}${result.stderr}`).toBe(status);
      return result.stdout;
    };

    shell(`npm install --save-dev --prefer-offline --no-audit --no-fund "${tarball}"`);
    symlinkSync(path.join(PACKAGE_ROOT, 'node_modules/vitest'), path.join(project, 'node_modules/vitest'));
    expect(shell('npx --no-install lockstep init')).toContain('Wrote lockstep.config.js');
    expect(shell('node_modules/.bin/lockstep corpus list')).toContain('separators');

    const summary = shell(
      'node_modules/.bin/lockstep fuzz ssr --corpus none --seed 1 --runs 100 --max-findings 1 --jobs 1 --no-confirm --no-shrink',
      1,
    );
    const [replay, file] = /npx lockstep replay (\S+).*/.exec(summary)!;
    expect(shell(replay, 1)).toContain('differs');
    shell(`node_modules/.bin/lockstep corpus add ${file} --name first-bug`);
    writeFileSync(
      path.join(project, 'corpus.test.js'),
      "import {testCorpus} from 'react-lockstep/vitest';\ntestCorpus('corpus');\n",
    );
    const entry = readFileSync(path.join(project, 'corpus/first-bug.jsx'), 'utf8');
    writeFileSync(path.join(project, 'corpus/undeclared.jsx'), entry.replace(/.*@fails.*/, ''));
    expect(shell('node node_modules/vitest/vitest.mjs run --reporter verbose', 1)).toMatch(
      /✓ .*first-bug.*× .*undeclared.*does not declare/s,
    );

    writeFileSync(path.join(project, 'uses.ts'), USES_THE_LIBRARY);
    shell(
      `"${path.join(PACKAGE_ROOT, 'node_modules/.bin/tsc')}" --noEmit --strict --skipLibCheck --module nodenext uses.ts`,
    );
  },
);
