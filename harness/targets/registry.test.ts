import {execFile} from 'node:child_process';
import {appendFileSync, cpSync, existsSync, readFileSync, symlinkSync} from 'node:fs';
import path from 'node:path';
import {build} from 'esbuild';
import {expect, test} from 'vitest';
import {PACKAGE_ROOT} from '../case/package-root.js';
import {folderWith} from '../case/testing/folder.js';

const TOY = 'harness/targets/testing/toy';

/** A copy of the built package that has gained the toy's folder and one line in its registry. Gives its command. */
async function packageWithToy() {
  const root = folderWith();
  for (const name of ['dist', 'corpus', 'package.json']) {
    cpSync(path.join(PACKAGE_ROOT, name), path.join(root, name), {recursive: true});
  }
  symlinkSync(path.join(PACKAGE_ROOT, 'node_modules'), path.join(root, 'node_modules'), 'junction');
  await build({absWorkingDir: PACKAGE_ROOT, entryPoints: [`${TOY}/*.ts`], outdir: path.join(root, 'dist', TOY)});
  appendFileSync(path.join(root, 'dist/harness/targets/registry.js'), "export {toy} from './testing/toy/target.js';\n");
  return path.join(root, 'dist/harness/cli/bin.js');
}

test('a target is one folder and one line in the registry', async () => {
  const bin = await packageWithToy();
  const cwd = folderWith();
  const read = (file: string) => readFileSync(path.resolve(cwd, file), 'utf8');
  const lockstep = (...words: string[]) =>
    new Promise<{status: unknown; stdout: string; stderr: string}>(resolve => {
      const env = {...process.env, GITHUB_ACTIONS: 'true'};
      execFile(process.execPath, [bin, ...words], {cwd, env}, (error, stdout, stderr) =>
        resolve({status: error ? error.code : 0, stdout, stderr}),
      );
    });
  const fuzz = ['fuzz', 'toy', '--seed', '1', '--runs', '3', '--jobs', '1', '--no-confirm'];
  const message = 'the word boom was lost';

  const run = await lockstep(...fuzz, '--out', 'run');
  expect(run.status, run.stderr).toBe(1);
  expect(run.stdout).toContain(message);
  expect(run.stderr).toMatch(new RegExp(`^::error .*${message}`, 'm'));
  const {findings, targets} = JSON.parse(read('run/report.json'));
  expect(targets).toMatchObject({toy: {counts: {differs: 3}, constructs: {word: 3}}});
  expect(findings).toMatchObject([{target: 'toy', status: 'new', check: 'echo', hits: 3, shrunk: true}]);
  for (const name of ['junit.xml', 'summary.md', 'report.html']) expect(read(`run/${name}`), name).toContain(message);
  expect(read('run/junit.xml')).toMatch(/<testsuite name="[^"]*toy/);
  expect(read('run/report.html')).toContain('lists of words echoed');

  const [{file, token}] = findings;
  const folder = path.resolve(cwd, 'run', path.dirname(file));
  const bugReport = read(path.join(folder, 'report.md'));
  expect(bugReport).toMatch(/^# Toy echo: .*\n\nEvery word should come back\./);
  // The toy tests React alone, so nothing may take it for a compiler or give it another target's script.
  for (const text of [run.stdout, bugReport, read('run/summary.md')]) expect(text).not.toMatch(/compiler|babel/i);
  expect(existsSync(path.join(folder, 'repro.mjs'))).toBe(false);

  const merged = await lockstep('report', 'run', '--out', 'merged');
  expect(merged).toMatchObject({status: 1, stdout: expect.stringContaining(message)});
  expect(await lockstep('replay', token)).toMatchObject({status: 1, stdout: expect.stringContaining(message)});

  const original = path.join(folder, 'original.jsx');
  const shrunk = await lockstep('shrink', original, '--jobs', '1');
  expect(read(original)).toMatch(/red|green|blue/);
  expect(shrunk).toMatchObject({status: 0, stdout: expect.stringContaining("words: ['boom']")});

  const added = await lockstep('corpus', 'add', path.join(folder, 'case.jsx'), '--name', 'lost-boom');
  expect(added.status, added.stderr).toBe(0);
  expect((await lockstep('corpus', 'list', 'lost-boom')).stdout).toMatch(/^Toy bugs\n +lost-boom[^]*react .*\(echo\)/);
  const again = await lockstep(...fuzz, '--json');
  expect(again.status, again.stderr).toBe(0);
  expect(JSON.parse(again.stdout).findings).toMatchObject([{status: 'known', known: 'lost-boom'}]);
});
