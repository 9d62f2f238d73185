import {expect, test} from 'vitest';
import {choicesAt} from '../../../generators/choices.js';
import {folderWith} from '../../case/testing/folder.js';
import {programMutator} from '../../targets/compiler/mutator/index.js';
import {canary} from '../../targets/compiler/testing/canary.js';
import {check, fixture, oxc, react} from '../../targets/compiler/testing/cases.js';
import {planOf} from '../plan.js';
import {caseSource} from './index.js';
import {meaningOf} from './printed-code.js';
import {Revealer} from './revealer.js';

const OLDER = {compiler: oxc, react};

/** Checks in this process, with plain oxc as the baseline. */
function checkerFor(compiler) {
  return {
    subjects: {compiler, react},
    settings: {},
    entries: [],
    controlFor: () => ({subjects: OLDER, isBaseline: true}),
    check: (testCase, {only, settings} = {}) =>
      check(testCase, {only, compiler: settings?.subjects.compiler ?? compiler}),
  };
}

const forgetsB = output => output.replace(/ \|\| \$\[\d+\] !== b\b/, '');

test.each([
  ['two props always change together', forgetsB, '({a, b}) { return <p>{a}{b}</p>; }', '{a: 1, b: 1}, {a: 2, b: 2}'],
  [
    'no prop is ever null',
    output => output.replace(/=== (undefined|void 0) \?/, '== null ?'),
    '({a = 1}) { return <p>{a}</p>; }',
    '{a: 2}, {}',
  ],
  [
    'another dependency follows the lost one',
    output => output.replace(/\$\[\d+\] !== b \|\| /, ''),
    '({b}) { const next = b + 1; return <p title={next}>{b}</p>; }',
    '{b: 1}, {b: 2}',
  ],
])('reveals a bug that is hidden because %s', async (_name, damage, code, renders) => {
  const compiler = canary(damage);
  const program = fixture(`function Component${code}`, renders);
  expect((await check(program, {compiler})).verdict).toBe('same');
  const revealer = new Revealer(checkerFor(compiler), OLDER, programMutator, choicesAt(1, 0, 0));
  const variant = (await revealer.withOtherInputs(program)) ?? (await revealer.withOtherCode(program));
  expect((await check(variant, {compiler})).verdict).toBe('differs');
  expect((await check(variant)).verdict).toBe('same');
});

test('a compiler may drop a read that throws only for props that we made up', async () => {
  const dropsRead = canary(output => output.replace(/\ba\.size\b/, 'a?.size'));
  const revealer = new Revealer(checkerFor(dropsRead), OLDER, programMutator, choicesAt(1, 0, 0));
  expect(
    await revealer.withOtherInputs(fixture('function Component({a}) { return <p>{a.size}</p>; }', '{a: {size: 1}}')),
  ).toBeUndefined();
  expect(revealer.variants).toBe(3);
});

test('printed code is compared without its layout and its names', () => {
  const code = 'import {c as _c} from "r"; function f(a) { const t0 = {a}; return _c(t0, "x"); }';
  expect(meaningOf("import {c} from 'r'\nfunction f(b){/* */const t1={a:b};return(c(t1,'x'))}")).toBe(meaningOf(code));
  for (const other of [code.replace('(t0,', '(a,'), code.replace('const', 'let'), code.replace('"x"', '"y"')]) {
    expect(meaningOf(other)).not.toBe(meaningOf(code));
  }
});

async function drawn(options, compiler, indexes) {
  const checker = checkerFor(compiler);
  const plan = {seed: 3, entries: [], warnings: []};
  const source = await caseSource('compiler', plan, options, checker);
  const cases = [];
  for (const index of indexes) cases[index] = await source.draw(index, checker);
  return {cases, warnings: plan.warnings};
}

test('a focused case is printed differently, whichever cases were drawn before it', async () => {
  const compiler = canary(output => output.replace(/ \|\| (?=\$\[)/g, ' && '));
  const {cases} = await drawn({focus: true}, compiler, [0, 2]);
  expect([cases[0], cases[2]].map(({search}) => search.changed > 0)).toEqual([true, true]);
  expect((await drawn({focus: true}, compiler, [2])).cases[2].token).toBe(cases[2].token);
});

test('a sweep compares no code, and gives a module of routes that fails', async () => {
  const compiler = canary(output => output.replace(/ \|\| (?=\$\[)/g, ' && '));
  const [, swept] = (await drawn({focus: true}, compiler, [1])).cases;
  expect(swept).toMatchObject({search: {screened: 0}, pairs: expect.any(Array)});
  expect((await check(swept.testCase, {compiler})).verdict).toBe('differs');
});

test('with the same compiler on both sides, --focus fuzzes as usual and says so', async () => {
  const {cases, warnings} = await drawn({focus: true}, oxc, [0]);
  expect(cases).toEqual((await drawn({}, oxc, [0])).cases);
  expect(warnings).toEqual([expect.stringContaining('nothing to compare')]);
});

test('--seeds mutates the cases that keep the rules, and counts the rest', async () => {
  const seeds = folderWith({
    'good.jsx': fixture('function Component({seeded}) { const list = [seeded]; return <p>{list}</p>; }', '{seeded: 1}')
      .source,
    'breaks-rule.jsx': fixture('function Component({a}) { a.push(1); return <p />; }').source,
    'notes.js': 'export {};',
  });
  const {cases, warnings} = await drawn({seeds}, oxc, [0, 1, 2, 3]);
  expect(cases.map(({testCase}) => testCase.source.includes('seeded'))).toEqual([true, true, true, false]);
  expect(new Set(cases.map(({token}) => token.split(':')[3])).size).toBe(4);
  expect((await drawn({seeds}, oxc, [2])).cases[2].token).toBe(cases[2].token);
  expect(warnings).toEqual([
    expect.stringMatching(/uses 1 of its files.* 1 because it may break a Rule.* 1 because it is no compiler case/),
  ]);
});

test('says what is wrong with the flags', async () => {
  await expect(planOf({target: 'compiler', focus: true})).rejects.toThrow('--focus needs --baseline or --since');
  // A workflow gives the same flags to each of its targets.
  await expect(planOf({target: 'fullstack', focus: true, baseline: 'oxc'})).resolves.toMatchObject({warnings: []});
  await expect(planOf({target: 'ssr', seeds: 'a'})).rejects.toThrow('--seeds works on compiler, not on ssr');
  await expect(drawn({seeds: 'nowhere'}, oxc, [])).rejects.toThrow(/^--seeds: nowhere: cannot read/);
  await expect(drawn({seeds: folderWith({'a.js': '', 'b.js': ''})}, oxc, [])).rejects.toThrow('no file can be mutated');
});
