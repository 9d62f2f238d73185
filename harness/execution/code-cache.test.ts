import {execFileSync} from 'node:child_process';
import {mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {expect, onTestFinished, test} from 'vitest';
import {builtFile} from '../case/package-root.js';

test('never serves the code of a file that has changed, and does without a folder that it cannot write', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'lockstep-code-'));
  onTestFinished(() => rmSync(folder, {recursive: true}));
  const file = path.join(folder, 'node_modules/subject/index.js');
  mkdirSync(path.dirname(file), {recursive: true});
  const script = `const {cacheCompiledCode} = await import(${JSON.stringify(pathToFileURL(builtFile('harness/execution/code-cache.js')))});
    const save = cacheCompiledCode(process.argv[2]);
    console.log(await (await import(process.argv[1])).default());
    save();`;
  const run = (cache = path.join(folder, 'cache')) =>
    execFileSync(process.execPath, ['--input-type=module', '-e', script, pathToFileURL(file).href, cache], {
      encoding: 'utf8',
    }).trim();

  writeFileSync(file, 'module.exports = () => require("path").basename(__dirname) + 1;');
  expect([run(), run()]).toEqual(['subject1', 'subject1']);
  expect(readdirSync(path.join(folder, 'cache'))).not.toEqual([]);
  writeFileSync(file, 'module.exports = () => require("path").basename(__dirname) + 2;');
  expect([run(), run(path.join(file, 'cache'))]).toEqual(['subject2', 'subject2']);
  writeFileSync(file, 'module.exports = async () => (await import("node:path")).posix.sep;');
  expect([run(), run()]).toEqual(['/', '/']);
});
