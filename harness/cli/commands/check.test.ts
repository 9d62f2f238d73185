import {expect, test} from 'vitest';
import {component, folderWith} from '../../case/testing/folder.js';
import {canary} from '../../targets/compiler/testing/canary.js';
import {lockstep} from '../testing/lockstep.js';

const SOUND = component('return <p>{a}</p>;');
const PROBE = 'const probe = {name() { return String(this === undefined); }};\n';
const KNOWN_BUG = '{(0, probe.name)()}';
const NEW_BUG = '{Math.max(a, 5)}';
const showing = children => PROBE + component(`return <p>${children}</p>;`);
const maxBecomesMin = () => canary(code => code.replaceAll('Math.max', 'Math.min')).spec;
const knownOf = ({cases}) => Object.fromEntries(cases.map(({file, differences}) => [file, differences[0]?.known]));

test('one bad file does not stop the others, and gets one line', async () => {
  const folder = folderWith({
    'cases/a.jsx': SOUND,
    'cases/b.jsx': 'let = = 1',
    'cases/c.jsx': `// @react <19\n${SOUND}`,
  });
  const {status, json, stderr} = await lockstep(folder, 'check', 'cases', '--compiler', 'oxc', '--json', '--jobs', '1');
  expect(json.cases.map(({file, verdict}) => [file, verdict])).toEqual([
    ['cases/a.jsx', 'same'],
    ['cases/b.jsx', 'invalid'],
    ['cases/c.jsx', 'skipped'],
  ]);
  expect(stderr).toMatch(/^lockstep: cases\/b\.jsx:1:\d+: syntax error: [^\n]+\n$/);
  expect(status).toBe(2);
});

test('a known bug is named, and does not hide a new one in the same program', async () => {
  const folder = folderWith({
    'known.jsx': showing(KNOWN_BUG),
    'new.jsx': showing(NEW_BUG),
    'both.jsx': showing(KNOWN_BUG + NEW_BUG),
  });
  const {status, json} = await lockstep(
    folder,
    'check',
    '*.jsx',
    '--compiler',
    maxBecomesMin(),
    '--json',
    '--jobs',
    '1',
  );
  expect(knownOf(json)).toEqual({'known.jsx': 'this-gained-through-comma-callee', 'new.jsx': null, 'both.jsx': null});
  expect(status).toBe(1);
});

test('the baseline explains only what it gets wrong in the same way', async () => {
  const folder = folderWith({'a.jsx': showing(KNOWN_BUG), 'b.jsx': showing(KNOWN_BUG + NEW_BUG)});
  const flags = ['--compiler', maxBecomesMin(), '--baseline', 'oxc', '--corpus', 'none', '--json', '--jobs', '1'];
  const {json} = await lockstep(folder, 'check', 'a.jsx', 'b.jsx', ...flags);
  expect(json.cases.map(({differences}) => differences[0].inBaseline)).toEqual([true, false]);
});

test('shrink keeps the bug that the baseline lacks', async () => {
  const folder = folderWith({'a.jsx': showing(KNOWN_BUG + NEW_BUG)});
  const {status, stdout} = await lockstep(
    folder,
    'shrink',
    'a.jsx',
    '--compiler',
    maxBecomesMin(),
    '--baseline',
    'oxc',
  );
  expect(stdout).toContain('Math.max');
  expect(stdout).not.toContain('probe');
  expect(status).toBe(0);
});

test.each([
  [['check', 'missing.jsx'], 'missing.jsx: cannot read: no such file or folder'],
  [['check', 'a.jsx', '--fast'], "unknown option '--fast'"],
  [['check', 'a.jsx', '--mode', 'some'], '--mode: expected infer, all or annotation, not "some"'],
  [['check', 'a.jsx', '--compiler-options', '{a'], '--compiler-options: expected a JSON object'],
  [['check', 'a.jsx', '--react', '19;id'], 'not a version'],
  [['fuzz', 'server'], 'expected compiler, ssr, fullstack or rsc'],
  [['fuzz', '--time', 'soon'], '--time: expected a time such as 90s'],
  [['fuzz', '--runs', '0'], '--runs: expected a whole number from 1'],
  [['fuzz', '--shard', '3/2', '--seed', '1'], '--shard: expected i/n'],
  [['fuzz', '--shard', '1/2'], '--shard needs --seed'],
  [['fuzz', '--baseline', '19.3.1'], '--baseline needs a target'],
  [['fuzz', 'ssr', '--out', 'a.jsx/out'], 'a.jsx/out: cannot write'],
  [['replay', 'compiler:1:x:000000'], 'not a token'],
  [['replay', 'ssr:1:2:000000'], 'now has another'],
  [['corpus', 'run', 'nothing-like-this'], 'no corpus entry has such a name'],
])('%j exits 2 with one line', async (words, message) => {
  const {status, stderr} = await lockstep(folderWith({'a.jsx': SOUND}), ...words);
  expect(stderr).toMatch(/^lockstep: [^\n]+\n$/);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});
