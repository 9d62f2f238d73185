import {spawnSync} from 'node:child_process';
import {cpSync, existsSync, mkdirSync, readFileSync, symlinkSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {PACKAGE_ROOT} from '../harness/case/package-root.js';
import {component, folderWith} from '../harness/case/testing/folder.js';
import {BIN} from '../harness/cli/testing/lockstep.js';

const readme = readFileSync('README.md', 'utf8');
const lines = [...readme.matchAll(/^```sh\n([^]*?)^```/gm)].flatMap(([, block]) => block!.trim().split('\n'));

/** What the README's reader has, and a config file that keeps each campaign short. */
function aProject(command: string): string {
  const project = folderWith({
    'package.json': '{}',
    'lockstep.config.json': JSON.stringify({seed: 1, runs: 2, jobs: 1, confirm: false, shrink: false}),
    'src/components/Greeting.tsx': 'export function Greeting({name}: {name: string}) {\n  return <p>{name}</p>;\n}\n',
    'case.jsx': component('return <p>{a}</p>;'),
  });
  mkdirSync(path.join(project, 'node_modules/.bin'), {recursive: true});
  symlinkSync(BIN, path.join(project, 'node_modules/.bin/lockstep'));
  for (const file of command.match(/\bcorpus\/\S+/g) ?? [])
    cpSync(path.join(PACKAGE_ROOT, file), path.join(project, file));
  return project;
}

test.each(lines.filter(line => line.startsWith('npx lockstep')))('%s', line => {
  const command = line.replace('npx', 'npx --no-install').replace(/--runs \d+/, '--runs 2');
  const env = {...process.env, GITHUB_ACTIONS: ''};
  const {status, stdout, stderr} = spawnSync(command, {cwd: aProject(line), shell: true, encoding: 'utf8', env});
  expect(status, stdout + stderr).toBe(0);
  expect(stdout).not.toBe('');
});

test('its npm scripts and its links exist', () => {
  const {scripts} = JSON.parse(readFileSync('package.json', 'utf8'));
  const named = [...readme.matchAll(/\bnpm (?:run ([\w:]+)|(start|test))/g)].map(
    ([, script, builtIn]) => script ?? builtIn,
  );
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining(named));
  const links = [...readme.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, file]) => file!);
  expect(links.filter(file => !existsSync(file))).toEqual([]);
});
