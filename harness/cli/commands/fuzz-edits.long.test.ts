import {cpSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {expect, onTestFinished, test} from 'vitest';
import {openChecker} from '../../triage/pool-checker.js';
import {Pool} from '../../execution/processes/pool.js';
import {PACKAGE_ROOT} from '../../case/package-root.js';
import {caseFrom} from '../../case/read.js';
import {component, folderWith} from '../../case/testing/folder.js';
import {reduceSuspect} from '../../triage/reduce.js';
import {lockstep} from '../testing/lockstep.js';

const PLUGIN = 'node_modules/babel-plugin-react-compiler';
/** Constant folding gets an operator wrong. */
const folding = (operator, wrong) => [`value: lhs ${operator} rhs,`, `value: lhs ${wrong} rhs,`];
const [TIMES, MINUS] = [folding('*', '+'), folding('-', '+')];

/** A copy of the real plugin with these replacements. */
function patched(...replacements) {
  const root = folderWith();
  cpSync(path.join(PACKAGE_ROOT, PLUGIN), path.join(root, PLUGIN), {
    recursive: true,
    filter: file => !file.endsWith('.map'),
  });
  symlinkSync(path.join(PACKAGE_ROOT, 'node_modules/@babel'), path.join(root, 'node_modules/@babel'), 'junction');
  const file = path.join(root, PLUGIN, 'dist/index.js');
  let text = readFileSync(file, 'utf8');
  for (const [from, to] of replacements) {
    expect(text.split(from)).toHaveLength(2);
    text = text.replace(from, to);
  }
  writeFileSync(file, text);
  return root;
}

test('an entry explains all that its edit breaks, however unlike, and nothing that another edit breaks', async () => {
  const compiler = patched(TIMES, MINUS);
  const folder = folderWith({
    'added.jsx': component('return <p>{2 * 3}</p>;'),
    'cases/1-same-edit.jsx': component(
      'const list = [0, 1, 2, 3, 4, [a]]; const [x] = list[1 * 5]; return <p>{x}</p>;',
    ),
    'cases/2-other-edit.jsx': component('return <p>{2 - 3}</p>;'),
    'cases/3-both.jsx': component('return <p>{2 * 3} and {2 - 3}</p>;'),
  });
  const flags = ['--compiler', compiler, '--no-shipped-corpus', '--jobs', '1'];
  const added = await lockstep(folder, 'corpus', 'add', 'added.jsx', '--name', 'times', ...flags.slice(0, 3));
  expect(added).toMatchObject({status: 0});
  const {json} = await lockstep(folder, 'check', 'cases', '--json', ...flags);
  expect(json.cases.map(({differences}) => differences.map(({known}) => known))).toEqual([['times'], [null], [null]]);
});

test('a case that the control fails too is blamed on its edit once it is small', async () => {
  const pool = new Pool(1);
  onTestFinished(() => pool.close());
  const checker = await openChecker(pool, {compiler: patched(TIMES)}, ['compiler']);
  const testCase = caseFrom('small.jsx', component('return <p>{2 * 3}</p>;'));
  const [difference] = (await checker.check(testCase)).differences;
  const suspect = {testCase, difference, passesOnControl: false, inBaseline: false, others: []};
  expect((await reduceSuspect(checker, suspect, {})).edit?.diff).toContain(TIMES[1]);
});

test('a finding names its edit, and its entry does not claim another edit that breaks the same case', async () => {
  const keys = ['"||",', '"&&",'].map(operator => `return t3.logicalExpression(${operator} acc, ident);`);
  const folder = folderWith();
  const fuzz = [
    'fuzz',
    'compiler',
    '--seed',
    '1',
    '--runs',
    '20',
    '--max-findings',
    '1',
    '--jobs',
    '1',
    '--no-confirm',
  ];
  const {json} = await lockstep(folder, ...fuzz, '--compiler', patched(keys), '--json');
  const finding = json.findings.find(({status}) => status === 'new');
  expect(finding.edit.id).toMatch(/^codegenReactiveScope-/);
  expect(readFileSync(path.join(path.dirname(finding.file), 'report.md'), 'utf8')).toContain(keys[1]);

  await lockstep(folder, 'corpus', 'add', finding.file, '--name', 'keys');
  const knownOn = async compiler =>
    (await lockstep(folder, 'check', finding.file, '--compiler', compiler, '--json')).json.cases[0].differences[0]
      .known;
  expect(await knownOn(patched(keys, TIMES))).toBe('keys');
  expect(await knownOn(patched([keys[0], 'return t3.logicalExpression("&&", ident, acc);']))).toBe(null);
});
