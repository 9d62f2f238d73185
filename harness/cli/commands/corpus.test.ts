import {readdirSync, readFileSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {component, folderWith} from '../../case/testing/folder.js';
import {canary} from '../../targets/compiler/testing/canary.js';
import {lockstep, start} from '../testing/lockstep.js';

const OWN = ['--no-shipped-corpus', '--jobs', '1'];
const broken = () =>
  canary(code => code.replaceAll('Math.max', 'Math.min').replaceAll('toUpperCase', 'toLowerCase')).spec;

test('an added case makes its cause known, and no other', async () => {
  const compiler = ['--compiler', broken()];
  const folder = folderWith({
    'max.jsx': component('return <p>{Math.max(a, 5)}</p>;'),
    'again.jsx': component(
      'const sizes = [a, 7];\n  const most = Math.max(sizes[0], 9);\n  return <b title={most}>x</b>;',
    ),
    'other.jsx': component("return <p>{('x' + a).toUpperCase()}</p>;"),
    'both.jsx': component("return <p><b>{Math.max(a, 5)}</b><i>{('x' + a).toUpperCase()}</i></p>;"),
  });
  expect((await lockstep(folder, 'corpus', 'add', 'max.jsx', ...compiler, ...OWN)).status).toBe(0);
  expect(readFileSync(path.join(folder, 'corpus/max.jsx'), 'utf8')).toMatch(/^\/\/ @fails oxc >=[\d.]+ \(render\)$/m);
  const {json} = await lockstep(folder, 'check', 'again.jsx', 'other.jsx', 'both.jsx', ...compiler, ...OWN, '--json');
  expect(json.cases.map(({differences}) => differences[0].known)).toEqual(['max', null, null]);
});

test('an entry does not claim a new bug that happens to break its case too', async () => {
  const body = 'return <p>{Math.max(a, 5)}</p>;';
  const folder = folderWith({
    'corpus/other.jsx': `// @fails oxc * (handler)\n${component(body)}`,
    'hit.jsx': component(body.replace('5', '6')),
  });
  const {json} = await lockstep(folder, 'check', 'hit.jsx', '--compiler', broken(), ...OWN, '--json');
  expect(json.cases[0].differences).toMatchObject([{check: 'render', known: null}]);
});

test('an entry does not shrink into a new bug that fails the same check in its case', async () => {
  const folder = folderWith({
    'corpus/max.jsx': `// @fails oxc * (render)\n${component("return <p>{Math.max(a, 5)}{('x' + a).toUpperCase()}</p>;")}`,
    'max.jsx': component('return <p>{Math.max(a, 5)}</p>;'),
    'upper.jsx': component("return <p>{('x' + a).toUpperCase()}</p>;"),
  });
  const {json} = await lockstep(folder, 'check', 'max.jsx', 'upper.jsx', '--compiler', broken(), ...OWN, '--json');
  expect(json.cases.map(({differences}) => differences[0].known)).toEqual([null, null]);
});

test('an entry that passes where it should fail, or the reverse, says what to do, and --update does it', async () => {
  const source = component('return <p>{Math.max(a, 5)}</p>;');
  const folder = folderWith({'corpus/max.jsx': `// Words.\n// @fails oxc >=0.1.0 (render)\n${source}`});
  const run = (...flags) => lockstep(folder, 'corpus', 'run', ...OWN, '--json', ...flags);

  const fixed = await run('--compiler', 'oxc');
  expect(fixed.json.cases).toMatchObject([{outcome: 'fixed', advice: expect.stringContaining('--update')}]);
  expect(fixed.status).toBe(1);
  expect((await run('--compiler', 'oxc', '--update')).status).toBe(0);
  expect(readFileSync(path.join(folder, 'corpus/max.jsx'), 'utf8')).toMatch(
    /^\/\/ Words[^]*oxc >=0\.1\.0 <[\d.]+ \(render\)/,
  );
  const regressed = await run('--compiler', broken());
  expect(regressed.json.cases).toMatchObject([{outcome: 'regressed'}]);
  expect(regressed.status).toBe(1);
});

test('two runs that add to one corpus lose nothing, and the same case is kept once', async () => {
  const folder = folderWith({'1/a.jsx': component('return <p>{a}</p>;'), '2/a.jsx': component('return <b>{a}</b>;')});
  const add = file => lockstep(folder, 'corpus', 'add', file, '--compiler', 'oxc', ...OWN);
  await Promise.all([add('1/a.jsx'), add('2/a.jsx')]);
  expect((await add('1/a.jsx')).stdout).toContain('already holds');
  expect(readdirSync(path.join(folder, 'corpus')).sort()).toEqual(['a-2.jsx', 'a.jsx']);
  expect((await lockstep(folder, 'corpus', 'list', 'a-*', '--no-shipped-corpus', '--json')).json.entries).toHaveLength(
    1,
  );
});

test('--watch runs again when an entry changes', async () => {
  const folder = folderWith({'corpus/a.jsx': component('return <p>{a}</p>;')});
  const {says} = start(folder, ['corpus', 'run', '--watch', '--compiler', 'oxc', ...OWN]);
  await says('Watching');
  writeFileSync(path.join(folder, 'corpus/a.jsx'), '<');
  await says('syntax error');
});
