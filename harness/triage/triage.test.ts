import {expect, test} from 'vitest';
import {caseFrom} from '../case/read.js';
import {component} from '../case/testing/folder.js';
import {entryOf} from '../corpus/load.js';
import {SYMPTOMS} from '../targets/compiler/symptoms.js';
import {entryExplainingAll, Triage} from './triage.js';

const release = (version: string) => ({
  compiler: {name: 'oxc', version, spec: `oxc@${version}`},
  react: {version: '19.0.0', spec: '19.0.0'},
});
const [OLD, NEW] = [release('0.1.0'), release('0.2.0')];

/** The bugs of a compiler that exists only here: each shows where the source holds its trigger. */
const BUGS = {
  // The real repair `detached-method` takes this trigger out.
  comma: {trigger: /\(0, \w+\.\w+\)\(/, symptom: SYMPTOMS.wrongValue},
  loop: {trigger: /while \(a\)/, symptom: SYMPTOMS.wrongValue},
  power: {trigger: /a \*\* a/, symptom: SYMPTOMS.wrongValue},
  remainder: {trigger: /%/, symptom: SYMPTOMS.wrongValue},
  tryInLoop: {trigger: /while \([^]*try/, symptom: SYMPTOMS.wrongValue},
  samePanic: {trigger: /void /, symptom: 'panics', conclusive: true},
  panic: {trigger: /debugger/, symptom: 'panics', conclusive: true},
};

function resultOn(source: string, bugs: string[]) {
  const shown = bugs.filter(name => BUGS[name].trigger.test(source));
  const differences = [...new Set(shown.map(name => BUGS[name].symptom))].map(symptom => {
    const names = shown.filter(name => BUGS[name].symptom === symptom);
    const {conclusive} = BUGS[names[0]];
    return {check: conclusive ? 'crash' : 'render', symptom, conclusive, message: symptom, fingerprint: names.join()};
  });
  return {verdict: differences.length > 0 ? 'differs' : 'same', differences};
}

const aCase = (body: string, header = '') => caseFrom('case.jsx', header + component(body));
const anEntry = (name: string, pragmas: string, body: string) =>
  entryOf(`${name}.jsx`, aCase(body, `// @fails oxc * ${pragmas}\n`), false);
const COMMA = anEntry('comma', '(render)\n// @repair detached-method', 'return <p>{(0, a.f)()}</p>;');
const LOOP = anEntry('loop', '(render)', 'while (a) break;');
const PANIC = anEntry('panic', '(crash)', 'debugger; return <p />;');

function aChecker(entries, {bugs = Object.keys(BUGS), control = undefined} = {}) {
  const checker = {
    checks: 0,
    subjects: NEW,
    entries,
    controlFor: () => control && {subjects: OLD, isBaseline: control.isBaseline, edits: async () => []},
    async check({source}, {settings} = {}) {
      checker.checks++;
      return resultOn(source, settings?.subjects === OLD ? control.bugs : bugs);
    },
  };
  return checker;
}

async function causesOf(checker, body: string, policy?) {
  const testCase = aCase(body);
  const causes = [];
  for await (const cause of new Triage(checker).causesOf({testCase, result: await checker.check(testCase)}, policy)) {
    causes.push(cause);
  }
  return causes;
}

const ALWAYS = {shouldShrink: () => true};
const names = causes => causes.map(({known}) => known?.name ?? 'new');

test('a case that passes has no cause', async () => {
  expect(await causesOf(aChecker([COMMA]), 'return <p>{a}</p>;')).toEqual([]);
});

test('a repair or a conclusive symptom names a bug in a few checks, with no shrinking', async () => {
  const checker = aChecker([COMMA, PANIC]);
  expect(names(await causesOf(checker, 'debugger; return <b>{(0, a.g)(1)}</b>;', ALWAYS))).toEqual(['panic', 'comma']);
  expect(checker.checks).toBeLessThan(10);
});

test('a new bug behind a repaired one is heard, and shrunk without it', async () => {
  const causes = await causesOf(aChecker([COMMA]), 'return <p>{(0, a.f)()}<i>{a ** a}</i></p>;', ALWAYS);
  expect(names(causes)).toContain('new');
  const {source} = causes.find(({known}) => !known).identified.reduced.testCase;
  expect(source).toContain('**');
  expect(source).not.toContain('(0,');
});

test('an entry without a repair is matched after shrinking, and only by a case with its features', async () => {
  const checker = aChecker([LOOP]);
  expect(names(await causesOf(checker, 'const b = [a]; while (a) break; return <i title={b} />;'))).toEqual(['loop']);
  expect(names(await causesOf(checker, 'return <i>{a ** a}</i>;'))).toEqual(['new']);
});

test('an entry explains nothing on a subject that passes it', async () => {
  const mended = anEntry('mended', '(render)\n// @repair detached-method', 'return <p />;');
  expect(names(await causesOf(aChecker([mended]), 'return <p>{(0, a.f)()}</p>;'))).toEqual(['new']);
});

test("the control's own bug cannot explain a case that the control passes", async () => {
  const checker = aChecker([COMMA], {control: {isBaseline: false, bugs: []}});
  const [{suspect, known}] = await causesOf(checker, 'return <p>{(0, a.f)()}</p>;');
  expect([suspect.passesOnControl, known]).toEqual([true, undefined]);
});

test('what the baseline shares is marked, and never shrunk', async () => {
  const checker = aChecker([], {control: {isBaseline: true, bugs: ['power']}});
  const [{suspect, identified}] = await causesOf(checker, 'return <p>{a ** a}</p>;', ALWAYS);
  expect([suspect.inBaseline, identified]).toEqual([true, undefined]);
});

test('the policy decides what is shrunk', async () => {
  const [cause] = await causesOf(aChecker([LOOP]), 'while (a) break; return <i />;', {shouldShrink: () => false});
  expect([cause.known, cause.identified]).toEqual([undefined, undefined]);
});

test('a difference is known only when all its causes are', async () => {
  const checker = aChecker([COMMA]);
  const entryFor = async body => {
    const testCase = aCase(body);
    return entryExplainingAll(new Triage(checker).causesOf({testCase, result: await checker.check(testCase)}));
  };
  expect(await entryFor('return <p>{(0, a.f)()}</p>;')).toBe(COMMA);
  expect(await entryFor('return <p>{(0, a.f)()}{a ** a}</p>;')).toBeUndefined();
});

test('an entry explains its bug on an earlier release, if it really fails there', async () => {
  const later = (name: string, pragmas: string, body: string) =>
    entryOf(`${name}.jsx`, aCase(body, `// @fails oxc >=0.3.0 ${pragmas}\n`), false);
  const entries = [
    later('comma', '(render)\n// @repair detached-method', 'return <p>{(0, a.f)()}</p>;'),
    later('loop', '(render)', 'while (a) break;'),
    later('panic', '(crash)', 'debugger; return <p />;'),
  ];
  for (const [body, name] of [
    ['return <b>{(0, a.g)(1)}</b>;', 'comma'],
    ['const b = [a]; while (a) break; return <i title={b} />;', 'loop'],
    ['debugger; return <i />;', 'panic'],
  ]) {
    expect(names(await causesOf(aChecker(entries), body))).toEqual([name]);
    // If it came in since the control, nobody has said that this release has it.
    expect(names(await causesOf(aChecker(entries, {control: {isBaseline: true, bugs: []}}), body))).toEqual(['new']);
  }
  // This one fails there too, but for a reason that its repair does not cure.
  const other = later('other', '(render)\n// @repair detached-method', 'return <p>{a ** a}</p>;');
  expect(names(await causesOf(aChecker([other]), 'return <b>{(0, a.g)(1)}</b>;'))).toEqual(['new']);
});

test('an entry with only common features matches a case with its details, and no other', async () => {
  const checker = aChecker([anEntry('power', '(render)', 'return <div>{a ** a}</div>;')]);
  expect(names(await causesOf(checker, 'const b = [a]; return <i title={b}>{a ** a}</i>;'))).toEqual(['power']);
  expect(names(await causesOf(checker, 'return <i>{a % a}</i>;'))).toEqual(['new']);
});

test('a case that needs a rare feature which the entry lacks is another bug', async () => {
  const body = 'while (typeof a) { try { a.f(); } catch {} }';
  expect(names(await causesOf(aChecker([LOOP]), body))).toEqual(['new']);
});

test('a known panic is new in a case that the control compiles, where the control has that panic too', async () => {
  const checker = aChecker([PANIC], {control: {isBaseline: false, bugs: ['panic']}});
  expect(names(await causesOf(checker, 'debugger; return <i />;'))).toEqual(['panic']);
  expect(names(await causesOf(checker, 'return <i>{void a}</i>;'))).toEqual(['new']);
});
