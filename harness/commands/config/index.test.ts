import {mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {afterEach, beforeEach, expect, test} from 'vitest';
import {InputError} from '../../case/errors.js';
import {folderWith} from '../../case/testing/folder.js';
import {loadConfig} from './index.js';

const home = process.cwd();
let project: string;

beforeEach(() => process.chdir((project = realpathSync(mkdtempSync(path.join(tmpdir(), 'lockstep é config-'))))));
afterEach(() => {
  process.chdir(home);
  rmSync(project, {recursive: true});
});

test.each([
  ['ts', "import {defineConfig} from 'react-lockstep';\nconst runs: number = 5;\nexport default defineConfig({runs});"],
  ['js', 'export default {runs: 5};'],
  ['js', "const {sep} = require('node:path');\nmodule.exports = {runs: 4 + sep.length};"],
  ['json', '{"runs": 5}'],
])('a .%s file is found and read, and nothing is written beside it', async (extension, text) => {
  writeFileSync(`lockstep.config.${extension}`, text);
  expect(await loadConfig()).toEqual({runs: 5});
  expect(readdirSync('.')).toHaveLength(1);
});

test('a config imports its own modules, and fast-check where the project lacks it', async () => {
  writeFileSync('seed.ts', 'export const seed: number = 3;');
  writeFileSync(
    'lockstep.config.ts',
    "import fc from 'fast-check';\nimport {seed} from './seed';\nexport default {seed: fc.sample(fc.constant(seed), 1)[0]};",
  );
  expect(await loadConfig()).toEqual({seed: 3});
});

test.each([
  ['a byte-order mark', (text: string) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['CRLF', (text: string) => Buffer.from(text.replaceAll('\n', '\r\n'))],
])('%s changes nothing', async (_name, encode) => {
  writeFileSync('A.JSON', encode('{\n"compilerOptions": {"a": "é"}\n}'));
  writeFileSync('B.TS', encode('export default {\ncompilerOptions: {a: "é"}\n} as const'));
  for (const file of ['A.JSON', 'B.TS']) expect(await loadConfig(file)).toEqual({compilerOptions: {a: 'é'}});
});

test("paths start at the config file's folder", async () => {
  mkdirSync('ci');
  writeFileSync(
    'ci/a.json',
    JSON.stringify({compiler: 'oxc:build', react: 'canary', baseline: './old', corpus: 'cases', alias: {a: './a.js'}}),
  );
  const at = (file: string) => path.join(project, 'ci', file);
  expect(await loadConfig('ci/a.json')).toEqual({
    compiler: `oxc:${at('build')}`,
    react: 'canary',
    baseline: at('old'),
    corpus: at('cases'),
    alias: {a: at('a.js')},
  });
});

test.each([
  ['a.json', '{"complier": "oxc"}', 'a.json: unknown key "complier"; did you mean "compiler"?'],
  ['a.json', '{"max-findings": 1}', 'did you mean "maxFindings"?'],
  ['a.json', '{"noShrink": true}', 'did you mean "shrink"?'],
  ['a.json', '{"runs": "many"}', 'a.json: runs: expected a whole number from 1, not "many"'],
  ['a.json', '{\n  "runs": 5,\n}', /^a\.json:2:12: .*trailing comma/],
  ['a.json', '[]', 'a.json: a config file must hold an object'],
  ['a.ts', 'export default {\n  runs 5};', /^a\.ts:2:8: /],
  ['a.ts', "import 'nothing-here';", /^a\.ts:1:8: .*nothing-here/],
  ['a.ts', 'export const runs = 5;', 'export default defineConfig'],
  ['a.js', 'throw new Error("no token\\nmore");', /^a\.js: no token$/],
  ['a.yml', '', 'a config file is a .ts, .js or .json file'],
])('%s holding %j is refused', async (file, text, message) => {
  writeFileSync(file, text);
  await expect(loadConfig(file)).rejects.toThrow(message);
  await expect(loadConfig(file)).rejects.toThrow(InputError);
});

test('no config file is fine; a missing one and two of them are not', async () => {
  expect(await loadConfig()).toEqual({});
  await expect(loadConfig('gone.ts')).rejects.toThrow('gone.ts: cannot read: no such file or folder');
  for (const extension of ['js', 'json']) writeFileSync(`lockstep.config.${extension}`, '{}');
  await expect(loadConfig()).rejects.toThrow('two config files');
});

test("a workspace's package takes the config and the corpus at the top, unless it has its own", async () => {
  const root = folderWith({
    'package.json': '{"workspaces": ["*"]}',
    'lockstep.config.json': '{"$schema": "./schema.json", "compiler": "port.mjs", "react": "^19"}',
    'corpus/README.md': '',
    'plain/package.json': '{}',
    'own/package.json': '{}',
    'own/lockstep.config.json': '{"seed": 1}',
  });
  process.chdir(path.join(root, 'plain'));
  expect(await loadConfig()).toEqual({compiler: `${root}/port.mjs`, react: '^19', corpus: `${root}/corpus`});
  process.chdir(path.join(root, 'own'));
  expect(await loadConfig()).toEqual({seed: 1});
});
